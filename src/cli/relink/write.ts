// The only place that changes the user's files.
import fs from 'node:fs';
import path from 'node:path';
import { applyEdits } from '../../fixes/gate';
import type { FileChange } from './planner';

const BYTE_ORDER_MARK = '\uFEFF';

/** What a file is to hold, or why it must be left alone. */
export function contentAfter({
  file,
  source,
  edits,
}: FileChange): { before: string; content: string } | { why: string } {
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
    ? { before: text, content: mark + applyEdits(source, edits) }
    : { why: 'the file changed meanwhile' };
}

/** False when a new file could not stand for the old one: it would have another owner, or its folder takes none. */
function replaceByDraft(file: string, content: string, { mode, uid, gid }: fs.Stats): boolean {
  const draft = path.join(path.dirname(file), `.relink-${process.pid}`);
  try {
    fs.writeFileSync(draft, content, { flag: 'wx', mode: 0o600 });
    const made = fs.statSync(draft);
    if (made.uid !== uid || made.gid !== gid) fs.chownSync(draft, uid, gid);
    fs.chmodSync(draft, mode);
    fs.renameSync(draft, file);
    return true;
  } catch (error) {
    const { code, syscall } = error as NodeJS.ErrnoException;
    if (code !== 'EEXIST') fs.rmSync(draft, { force: true });
    if (syscall === 'chown' || (syscall === 'open' && code === 'EACCES')) return false;
    throw error;
  }
}

/** The old text is overwritten and not cut off first, so that it can be put back even on a full disk. */
function overwrite(file: string, content: string, before: string): void {
  const write = (text: string): void => {
    fs.writeFileSync(file, text, { flag: 'r+' });
    fs.truncateSync(file, Buffer.byteLength(text));
  };
  try {
    write(content);
  } catch (error) {
    write(before);
    throw error;
  }
}

/** Replaces a file whole or not at all, and keeps its owner, its mode and its hard links. Returns why not, if not. */
export function replaceFile(
  file: string,
  { before, content }: { before: string; content: string },
): string | undefined {
  try {
    // A rename would get past a file's own protection.
    fs.accessSync(file, fs.constants.W_OK);
    const stats = fs.statSync(file);
    if (stats.nlink > 1 || !replaceByDraft(file, content, stats)) overwrite(file, content, before);
    return undefined;
  } catch (error) {
    const { code = 'unknown error' } = error as NodeJS.ErrnoException;
    return `the file cannot be written (${code})`;
  }
}
