import path from 'node:path';
import { LIBRARIES } from '../libraries';
import { Disk } from '../modules/disk';
import { fresh } from '../modules/fresh';
import { expandFolders } from '../modules/globs';
import { asObject, dependenciesOf, readJson, scriptsOf, type Json } from '../modules/json';
import { foldersUpFrom, workspaceRoot } from '../modules/workspace';
import { listFolder, namesBelow, type FolderEntry } from './files/folders';

export const CONFIG_NAMES = ['js', 'mjs', 'ts', 'mts', 'cjs'].map(
  (extension) => `next.config.${extension}`,
);

const OTHER_PROJECTS = LIBRARIES.flatMap(({ project }) => project ?? []);
/** A package.json with only these keys tunes a folder's modules, and starts no package. */
const MARKER_KEYS = ['type', 'sideEffects'];

export interface Owner {
  readonly root: string;
  /** A `library` uses Next.js, and is not built by it. */
  readonly kind: 'next' | 'library' | 'other framework' | 'package';
  readonly hasWorkspaces?: boolean;
  /** The apps in its subfolders that have no package.json of their own. */
  readonly innerApps?: readonly string[];
}

/** Next.js looks for it in the folders above the app too. */
export const findConfigFile = (root: string, disk: Disk): string | undefined =>
  [...foldersUpFrom(root)]
    .flatMap((folder) => CONFIG_NAMES.map((name) => path.join(folder, name)))
    .find((file) => disk.kind(file) === 'file');

/** `name` or `src/name`, as Next.js looks for `pages` and `app`. */
export const findRoutesFolder = (root: string, name: string, disk: Disk): string | undefined =>
  [path.join(root, name), path.join(root, 'src', name)].find(
    (folder) => disk.kind(folder) === 'folder',
  );

const holdsStem = (folder: string | undefined, stem: string, disk: Disk): boolean =>
  folder !== undefined && disk.entries(folder).some(({ name }) => name.startsWith(`${stem}.`));

const hasAppFile = (root: string, disk: Disk): boolean =>
  holdsStem(findRoutesFolder(root, 'pages', disk), '_app', disk);

/** A package that others import and no script starts. A `pages` folder in it holds components. */
function isLibraryPackage(root: string, json: Json | undefined, disk: Disk): boolean {
  const isStarted = scriptsOf(json).some(
    ([name, command]) => name === 'start' || /(?:^|\s)next(?:\s+(?!lint)|$)/.test(command),
  );
  const isImported = ['main', 'module', 'exports'].some((key) => json?.[key] !== undefined);
  const isPeer = 'next' in asObject(json?.peerDependencies);
  // Outside a workspace, `main` is mostly what `npm init` left behind.
  const isShared = isImported && workspaceRoot(path.dirname(root), disk) !== undefined;
  return !isStarted && (isPeer || (isShared && !hasAppFile(root, disk)));
}

/** The folders that scripts start as `next build client`. Failing any pages of its own, those with a `pages/_app`. */
function innerAppsOf(root: string, scripts: unknown, disk: Disk): string[] {
  const named = Object.values(asObject(scripts))
    .flatMap((script) => [
      ...String(script).matchAll(/\bnext(?: +(?:dev|build|start|export))?((?: +[^\s&|;]+)+)/g),
    ])
    .flatMap(([, words = '']) => words.trim().split(/ +/))
    .map((word) => path.resolve(root, word.replace(/['"]/g, '')));
  const pagesIn = (folder: string): string | undefined => findRoutesFolder(folder, 'pages', disk);
  // A folder with a layout is the App Router's, whatever else lies in it.
  const mayBeRoot = ({ name, isFolder, path: folder }: FolderEntry): boolean =>
    isFolder && /^(?!\.|node_modules$)/.test(name) && !holdsStem(folder, 'layout', disk);
  const children = pagesIn(root) ? [] : listFolder(root, disk).filter(mayBeRoot);
  const found = [
    ...named.filter(pagesIn),
    ...children.map((child) => child.path).filter((folder) => hasAppFile(folder, disk)),
  ];
  return [...new Set(found)].filter(
    (folder) => namesBelow(root, folder) && disk.kind(path.join(folder, 'package.json')) === 'none',
  );
}

function ownerAt(root: string, disk: Disk): Owner | undefined {
  const names = disk.entries(root).map(({ name }) => name);
  const json = names.includes('package.json')
    ? readJson(path.join(root, 'package.json'), disk)
    : undefined;
  const dependencies = { ...asObject(json?.dependencies), ...asObject(json?.devDependencies) };
  const isConfigured = names.some((name) => CONFIG_NAMES.includes(name));
  if (isConfigured || ('next' in dependencies && !isLibraryPackage(root, json, disk))) {
    const hasWorkspaces = workspaceRoot(root, disk) === root;
    return { root, kind: 'next', hasWorkspaces, innerApps: innerAppsOf(root, json?.scripts, disk) };
  }
  if (dependenciesOf(json).includes('next')) return { root, kind: 'library' };
  const isOther = OTHER_PROJECTS.some(
    (project) =>
      project.dependencies.some((name) => name in dependencies) ||
      names.some((name) => name.startsWith(project.configStem)),
  );
  if (isOther) return { root, kind: 'other framework' };
  const keys = json && Object.keys(json);
  const isMarker = keys?.length !== 0 && keys?.every((key) => MARKER_KEYS.includes(key));
  return keys && !isMarker ? { root, kind: 'package' } : undefined;
}

/** The nearest app or package at or above a folder. */
export function ownerOf(folder: string, reader?: Disk): Owner | undefined {
  const parent = path.dirname(folder);
  const compute = (disk: Disk): Owner | undefined => {
    const own = ownerAt(folder, disk);
    if (parent === folder || own?.kind === 'next' || own?.kind === 'other framework') return own;
    const outer = ownerOf(parent, disk);
    if (outer?.innerApps?.includes(folder)) return { root: folder, kind: 'next' };
    // A package inside an app is part of it, unless the app's root also holds a workspace.
    return outer?.kind === 'next' && !outer.hasWorkspaces ? outer : (own ?? outer);
  };
  return fresh('owners', folder, compute, reader);
}

/** The root of the app that a folder's files belong to, if it can be one. */
export function appRootOf(folder: string, cwd: string): string | undefined {
  const owner = ownerOf(folder);
  if (owner?.kind === 'next') {
    // The code beside the only app, such as its server's, belongs to it.
    const [only, other] = owner.innerApps ?? [];
    return only && !other && !findRoutesFolder(owner.root, 'pages', new Disk()) ? only : owner.root;
  }
  const isInCwd = folder === cwd || namesBelow(cwd, folder) !== undefined;
  const isOwnPackage =
    owner !== undefined && (owner.kind !== 'package' || namesBelow(cwd, owner.root) !== undefined);
  return isInCwd && !isOwnPackage ? cwd : undefined;
}

/** The root of the app whose pages folder is given. */
export function rootAround(pagesDir: string): string {
  const parent = path.dirname(pagesDir);
  const owner = ownerOf(parent);
  if (owner?.kind === 'next') return owner.root;
  return path.basename(parent) === 'src' ? path.dirname(parent) : parent;
}

/** The folders that `settings.next.rootDir` names, from the working directory or else from the workspace's root. */
export function expandRootDirs(rootDirs: readonly string[], cwd: string): string[] {
  return fresh('rootDirs', JSON.stringify([rootDirs, cwd]), (disk) =>
    rootDirs.flatMap((rootDir) => {
      const folders = expandFolders([rootDir], cwd, disk);
      const root = folders.length === 0 ? workspaceRoot(cwd, disk) : undefined;
      return root === undefined ? folders : expandFolders([rootDir], root, disk);
    }),
  );
}
