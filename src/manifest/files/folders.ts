import path from 'node:path';
import { LIMITS } from '../../limits';
import type { Disk } from '../../modules/disk';

export interface FolderEntry {
  readonly name: string;
  readonly path: string;
  readonly isFolder: boolean;
}

/** A folder's files and subfolders, through symlinks. A link that dangles or leads back up is left out. */
export function listFolder(folder: string, disk: Disk): FolderEntry[] {
  const entries: FolderEntry[] = [];
  for (const entry of disk.entries(folder)) {
    const { name } = entry;
    const target = folder + path.sep + name;
    const kind = entry.isSymbolicLink()
      ? disk.kind(target)
      : entry.isDirectory()
        ? 'folder'
        : 'file';
    if (kind === 'none' || (kind === 'folder' && entry.isSymbolicLink() && isCycle(target, disk)))
      continue;
    entries.push({ name, path: target, isFolder: kind === 'folder' });
  }
  return entries;
}

/** Whether a linked folder is one that the path to the link has passed through already. */
function isCycle(link: string, disk: Disk): boolean {
  const target = disk.realPath(link);
  for (let folder = link; folder !== path.dirname(folder);) {
    folder = path.dirname(folder);
    if (disk.realPath(folder) === target) return true;
  }
  return false;
}

/** Calls `visit` for each file below a folder, with the names of the folders on the way to it. */
export function walkFolder(
  root: string,
  disk: Disk,
  visit: (folders: readonly string[], name: string, file: string) => void,
  enters: (name: string) => boolean = () => true,
): void {
  const descend = (folder: string, folders: readonly string[]): void => {
    for (const entry of listFolder(folder, disk)) {
      if (!entry.isFolder) visit(folders, entry.name, entry.path);
      else if (folders.length < LIMITS.folderDepth && enters(entry.name))
        descend(entry.path, [...folders, entry.name]);
    }
  };
  descend(root, []);
}

/** The names that lead from a folder to a file, or undefined when the file is not below it. */
export function namesBelow(folder: string, file: string, paths = path): string[] | undefined {
  const relative = paths.relative(folder, file);
  const names = relative.split(paths.sep);
  return relative === '' || names[0] === '..' || paths.isAbsolute(relative) ? undefined : names;
}
