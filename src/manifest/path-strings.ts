// The path-like strings in an app's modules. A verdict in one file may rest on those of another.
import path from 'node:path';
import { aliasFolders } from '../modules/aliases';
import type { Disk } from '../modules/disk';
import { asObject, readJson } from '../modules/json';
import { isCode, sourceFilesIn } from '../modules/source-files';
import { workspacePackages } from '../modules/workspace';
import { namesBelow } from './files/folders';

/** A string that starts with a slash, or the rest of a template after a hole. `/>` ends an element. */
const PATH_LIKE = /['"`}]\/(?![/>*])[^\s'"`]*/g;
const KEY_BEFORE = /[\w$]+(?=['"]?\s*[:=]\s*$)/;
const LONGEST_KEY = 60;

/** Each path-like string of a text, with the key or the name that it is given. */
function pathStringsIn(text: string): string[] {
  return [...text.matchAll(PATH_LIKE)].map(({ 0: found, index }) => {
    const before = text.slice(Math.max(0, index - LONGEST_KEY), index);
    const key = /[:=]\s*$/.test(before) ? KEY_BEFORE.exec(before)?.[0] : undefined;
    return `${key ?? ''} ${found.slice(1)}`;
  });
}

/** The folders that some roots may import from: themselves, their aliases, and the workspace packages they use. */
function importableFolders(roots: readonly string[], disk: Disk): string[] {
  const folders = new Set(roots);
  for (const folder of folders) {
    const json = readJson(path.join(folder, 'package.json'), disk) ?? {};
    const packages = workspacePackages(folder, disk);
    const used = { ...asObject(json.dependencies), ...asObject(json.devDependencies) };
    for (const name of Object.keys(used)) folders.add(packages.get(name) ?? folder);
  }
  const all = [...new Set([...folders, ...roots.flatMap((root) => aliasFolders(root, disk))])];
  return all.filter((folder) => !all.some((outer) => namesBelow(outer, folder))).sort();
}

const mayBeImported = (name: string): boolean =>
  isCode(name) || (name.endsWith('.json') && !name.includes('lock'));

/** One line for each module that holds such strings. Its name is relative to `cwd`. */
export function pathStrings(roots: readonly string[], cwd: string, disk: Disk): string[] {
  return importableFolders(roots, disk)
    .flatMap((folder) => sourceFilesIn(folder, mayBeImported, disk))
    .flatMap((file) => {
      const strings = pathStringsIn(disk.text(file) ?? '');
      return strings.length > 0 ? JSON.stringify([path.relative(cwd, file), strings]) : [];
    });
}
