import path from 'node:path';
import type * as FastGlob from 'fast-glob';
import { LIMITS } from '../limits';
import type { Disk } from './disk';
import { relativePath } from './relative-path';

/** The folders that some patterns name. A name that exists as written is not a glob, and `!` excludes. */
export function expandFolders(patterns: readonly string[], cwd: string, disk: Disk): string[] {
  const cleaned = patterns.map((pattern) => pattern.replaceAll('\\', '/').replace(/(?<=.)\/$/, ''));
  const excluded = cleaned.flatMap((pattern) => (pattern.startsWith('!') ? pattern.slice(1) : []));
  const folders = cleaned.flatMap((pattern) => {
    const folder = path.resolve(cwd, pattern);
    if (disk.kind(folder) === 'folder') return folder;
    if (pattern.startsWith('!') || !/[*?{[(]/.test(pattern)) return [];
    // The working directory's own name may hold the characters of a glob.
    const relative = relativePath(cwd, folder);
    const readdirSync = (each: string): ReturnType<Disk['entries']> => disk.entries(each);
    return (require('fast-glob') as typeof FastGlob)
      .sync(relative, {
        cwd,
        onlyDirectories: true,
        suppressErrors: true,
        deep: LIMITS.appDepth,
        ignore: ['**/node_modules/**', ...excluded],
        // It only asks for entries with their types.
        fs: { readdirSync } as unknown as FastGlob.Options['fs'],
      })
      .map((found) => path.resolve(cwd, found));
  });
  return [...new Set(folders)].sort();
}
