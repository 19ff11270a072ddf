import path from 'node:path';
import type { Disk } from './disk';
import { Ignored } from './gitignore';

export const isCode = (name: string): boolean =>
  /\.[cm]?[jt]sx?$/.test(name) && !/\.d\.[cm]?ts$/.test(name);

export const isMarkdown = (name: string): boolean => /\.(?:mdx?|mdoc|markdown)$/.test(name);

/** Only the `public/` beside such a file is served as it is. Any other holds code. */
const MARKS_ROOT = /^(?:package\.json|project\.json|next\.config\.\w+)$/;

/**
 * The project's own files below a folder: not what is installed, hidden, ignored by git or served as
 * it is from `public/`. Linked folders are not entered.
 */
export function sourceFilesIn(
  root: string,
  accepts: (name: string) => boolean,
  disk: Disk,
): string[] {
  const files: string[] = [];
  const descend = (folder: string, outer: Ignored): void => {
    const entries = disk.entries(folder).sort((a, b) => (a.name < b.name ? -1 : 1));
    const holds = (name: string): boolean => entries.some((entry) => entry.name === name);
    const ignored = folder !== root && holds('.gitignore') ? outer.inside(folder) : outer;
    const isTop = holds('public') && entries.some(({ name }) => MARKS_ROOT.test(name));
    for (const entry of entries) {
      const { name } = entry;
      const file = folder + path.sep + name;
      if (!entry.isDirectory()) {
        if (accepts(name) && !ignored.has(file)) files.push(file);
        continue;
      }
      const isSkipped =
        name.startsWith('.') || name === 'node_modules' || (isTop && name === 'public');
      if (!isSkipped && !ignored.has(file, true)) descend(file, ignored.entering(file));
    }
  };
  descend(root, Ignored.at(root, disk));
  return files;
}
