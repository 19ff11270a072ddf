import type { Disk } from './disk';
import { fresh } from './fresh';
import { isCode, sourceFilesIn } from './source-files';

/** A hint for any of some names. The keys of one may be joined in any way that code joins them. */
export const anyOf = (names: readonly string[]): RegExp =>
  new RegExp(
    names
      .map((name) =>
        name
          .split('.')
          .map((key) => key.replace(/\W/g, '\\$&'))
          .join('\\W+'),
      )
      .join('|'),
  );

/** The code below a folder whose text has a hint. That reads all of it. */
export const filesMentioning = (hint: RegExp, root: string, reader?: Disk): string[] =>
  fresh(
    'searches',
    [root, hint.source].join('\n'),
    (disk) => sourceFilesIn(root, isCode, disk).filter((file) => hint.test(disk.text(file) ?? '')),
    reader,
  );

const SPECIFIERS = /(?:from|import|require)[\s(]*['"][^'"\n]+/g;

/** The code below a folder that may import a file of some name. All of it is read once, for every name. */
export function filesNaming(name: string, root: string): string[] {
  const imports = fresh('importLists', root, (disk) =>
    sourceFilesIn(root, isCode, disk).map((file) => ({
      file,
      text: disk.text(file)?.match(SPECIFIERS)?.join() ?? '',
    })),
  );
  return imports.flatMap(({ file, text }) => (text.includes(name) ? file : []));
}
