import { LIMITS } from '../limits';
import { FreshCache } from './fresh-cache';
import { isCode, sourceFilesIn } from './source-files';

const searches = new FreshCache<string[]>(LIMITS.cachedApps);

/** The code below a folder whose text holds one of some words. That reads all of it. */
export const filesMentioning = (words: readonly string[], root: string): string[] =>
  searches.get([root, ...words].join('\n'), (disk) =>
    sourceFilesIn(root, isCode, disk).filter((file) => {
      const text = disk.text(file) ?? '';
      return words.some((word) => text.includes(word));
    }),
  );
