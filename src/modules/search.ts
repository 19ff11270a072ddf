import type { Disk } from './disk';
import { fresh } from './fresh';
import { isCode, sourceFilesIn } from './source-files';

/** The code below a folder whose text holds one of some words. That reads all of it. */
export const filesMentioning = (words: readonly string[], root: string, reader?: Disk): string[] =>
  fresh(
    'searches',
    [root, ...words].join('\n'),
    (disk) =>
      sourceFilesIn(root, isCode, disk).filter((file) => {
        const text = disk.text(file) ?? '';
        return words.some((word) => text.includes(word));
      }),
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
