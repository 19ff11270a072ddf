// A workspace as it declares itself. That holds under every package manager, and before any install.
import path from 'node:path';
import type { Disk } from './disk';
import { fresh } from './fresh';
import { expandFolders } from './globs';
import { asObject, asStrings, readJson } from './json';

export function* foldersUpFrom(start: string): Generator<string> {
  for (let folder = start; ; folder = path.dirname(folder)) {
    yield folder;
    if (path.dirname(folder) === folder) return;
  }
}

/** The nearest folder that holds a `.git`. */
export function checkoutRoot(start: string, disk: Disk): string | undefined {
  for (const folder of foldersUpFrom(start))
    if (disk.kind(path.join(folder, '.git')) !== 'none') return folder;
  return undefined;
}

/** The list under `packages:`, in either of YAML's forms. A parser for this one key would load slowly. */
function pnpmPatterns(yaml: string): string[] {
  const [, block = ''] = /^packages:(.*(?:\r?\n(?:[ \t#-].*)?)*)/m.exec(yaml) ?? [];
  const entries = block.replace(/(?:^|\s)#.*/g, '').match(/'[^']*'|"[^"]*"|[^\s,[\]'"]+/g) ?? [];
  return entries.filter((entry) => entry !== '-').map((entry) => entry.replace(/^['"]|['"]$/g, ''));
}

function patternsAt(folder: string, disk: Disk): string[] {
  const yaml = disk.text(path.join(folder, 'pnpm-workspace.yaml'));
  const workspaces = readJson(path.join(folder, 'package.json'), disk)?.workspaces;
  return [...pnpmPatterns(yaml ?? ''), ...asStrings(asObject(workspaces).packages ?? workspaces)];
}

/** The nearest folder, at or above this one, that declares a workspace. */
export function workspaceRoot(folder: string, reader?: Disk): string | undefined {
  const parent = path.dirname(folder);
  const compute = (disk: Disk): string | undefined => {
    if (patternsAt(folder, disk).length > 0) return folder;
    return parent === folder ? undefined : workspaceRoot(parent, disk);
  };
  return fresh('workspaceRoots', folder, compute, reader);
}

/** The folder of each package, by its name, in the workspace around a folder. */
export function workspacePackages(folder: string, reader?: Disk): ReadonlyMap<string, string> {
  const root = workspaceRoot(folder, reader);
  if (root === undefined) return new Map();
  const compute = (disk: Disk): Map<string, string> =>
    new Map(
      expandFolders(patternsAt(root, disk), root, disk).flatMap((each): [string, string][] => {
        const json = readJson(path.join(each, 'package.json'), disk);
        return json ? [[typeof json.name === 'string' ? json.name : each, each]] : [];
      }),
    );
  return fresh('workspacePackages', root, compute, reader);
}
