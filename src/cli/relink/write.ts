// The only place that changes the user's files.
import fs from 'node:fs';
import { applyEdits } from '../../fixes/gate';
import type { FileChange } from './plan';

const BYTE_ORDER_MARK = '\uFEFF';

/** What a file is to hold, or why it must be left alone. */
export function contentAfter({
  file,
  source,
  edits,
}: FileChange): { content: string } | { why: string } {
  let bytes: Buffer;
  try {
    bytes = fs.readFileSync(file);
  } catch {
    return { why: 'the file cannot be read' };
  }
  const text = bytes.toString('utf8');
  if (!Buffer.from(text).equals(bytes)) return { why: 'the file is not UTF-8' };
  const mark = text.startsWith(BYTE_ORDER_MARK) ? BYTE_ORDER_MARK : '';
  return text === mark + source
    ? { content: mark + applyEdits(source, edits) }
    : { why: 'the file changed meanwhile' };
}

/** Replaces a file whole or not at all. Returns why not, if not. */
export function replaceFile(file: string, content: string): string | undefined {
  const draft = `${file}.${process.pid}.relink`;
  try {
    // A rename would get past a file's own protection.
    fs.accessSync(file, fs.constants.W_OK);
    fs.writeFileSync(draft, content, { flag: 'wx', mode: 0o600 });
    fs.chmodSync(draft, fs.statSync(file).mode);
    fs.renameSync(draft, file);
    return undefined;
  } catch (error) {
    const { code = 'unknown error' } = error as NodeJS.ErrnoException;
    if (code !== 'EEXIST') fs.rmSync(draft, { force: true });
    return `the file cannot be written (${code})`;
  }
}
