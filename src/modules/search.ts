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
