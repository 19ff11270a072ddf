// The other apps and packages of a repository, and what they are to each other.
import path from 'node:path';
import { LIMITS } from '../limits';
import { appendTo } from '../maps';
import { Disk } from '../modules/disk';
import { fresh } from '../modules/fresh';
import { dependenciesOf, readJson } from '../modules/json';
import { foldersUpFrom, workspacePackages, workspaceRoot } from '../modules/workspace';
import { CONFIG_NAMES, findRoutesFolder, ownerOf } from './find-app';

const SKIPPED = /^(?:\.|node_modules$|public$|pages$)/;

/** The apps in and below a folder. */
export function appRootsIn(folder: string, disk: Disk, depth = 0): string[] {
  const entries = disk.entries(folder);
  const mayBeApp = entries.some(
    ({ name }) => name === 'package.json' || CONFIG_NAMES.includes(name),
  );
  const owner = mayBeApp ? ownerOf(folder, disk) : undefined;
  const own = owner?.kind === 'next' ? [owner.root, ...(owner.innerApps ?? [])] : [];
  const below =
    depth < LIMITS.appDepth
      ? entries.filter((entry) => entry.isDirectory() && !SKIPPED.test(entry.name))
      : [];
  return [
    ...own,
    ...below.flatMap(({ name }) => appRootsIn(path.join(folder, name), disk, depth + 1)),
  ];
}

/** The apps that a package holds. */
function appsOf(folder: string, disk: Disk): readonly string[] {
  const owner = ownerOf(folder, disk);
  if (owner?.kind !== 'next' || owner.root !== folder) return [];
  const hasRoutes = ['pages', 'app'].some((name) => findRoutesFolder(folder, name, disk));
  return [...(hasRoutes ? [folder] : []), ...(owner.innerApps ?? [])];
}

function findDependents(start: string, disk: Disk): string[] {
  const packages = workspacePackages(start, disk);
  const root = workspaceRoot(start, disk) ?? start;
  const members = [...packages.values(), ...(appsOf(root, disk).length > 0 ? [root] : [])];
  const usersOf = new Map<string | undefined, string[]>();
  for (const member of members)
    for (const name of dependenciesOf(readJson(path.join(member, 'package.json'), disk)))
      appendTo(usersOf, packages.get(name), member);
  const reached = new Set([start]);
  const apps = new Set<string>();
  for (const folder of reached) {
    const own = folder === start ? [] : appsOf(folder, disk);
    const users = usersOf.get(folder) ?? [];
    const isUnreadable =
      own.length + users.length === 0 || ownerOf(folder, disk)?.kind === 'other framework';
    if (isUnreadable) return [];
    for (const app of own) apps.add(app);
    for (const user of own.length > 0 ? [] : users) reached.add(user);
  }
  return [...apps];
}

/** The apps that use a package of a workspace, perhaps through others. None if anything else uses it too. */
export const appsUsing = (folder: string): string[] =>
  fresh('dependents', folder, (disk) => findDependents(folder, disk));

/** The other apps that are developed with one: in its workspace, or below the package.json that it shares. */
export const appsBeside = (root: string): string[] =>
  fresh('siblings', root, (disk) => {
    const hasPackage = (folder: string): boolean =>
      disk.kind(path.join(folder, 'package.json')) === 'file';
    const shared = workspaceRoot(root, disk) ?? [...foldersUpFrom(root)].find(hasPackage) ?? root;
    return shared === root ? [] : appRootsIn(shared, disk).filter((each) => each !== root);
  });

/** The packages of its workspace that an app uses, perhaps through others. Apps are not among them. */
export function packagesUsedBy(root: string): string[] {
  const disk = new Disk();
  const packages = workspacePackages(root, disk);
  const own = [...foldersUpFrom(root)].find(
    (folder) => disk.kind(path.join(folder, 'package.json')) === 'file',
  );
  const reached = new Set([own ?? root]);
  for (const folder of reached)
    for (const name of dependenciesOf(readJson(path.join(folder, 'package.json'), disk))) {
      const used = packages.get(name);
      if (used !== undefined && appsOf(used, disk).length === 0) reached.add(used);
    }
  return [...reached].slice(1);
}
