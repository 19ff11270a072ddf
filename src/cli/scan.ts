// The files that a command reads. They are analysed one at a time, so that memory stays bounded.
import path from 'node:path';
import type { Setup } from '../analysis/apps';
import { pageOfMarkdown } from '../analysis/markdown/pages';
import { failureOn } from '../analysis/failure';
import { analyseFile, type AnalysedFile, type AppFile } from '../analysis/source-file';
import { ownerOf } from '../manifest/find-app';
import { isCheckedApp, manifestsFor } from '../manifest/load';
import type { Manifest } from '../manifest/manifest';
import { namesBelow } from '../manifest/files/folders';
import { packagesUsedBy } from '../manifest/neighbours';
import { NoAppError, openApp } from '../manifest/open-app';
import { remembered } from '../maps';
import { Disk } from '../modules/disk';
import { isCode, isMarkdown, sourceFilesIn } from '../modules/source-files';
import type { AppOptions } from '../options/options';
import type { SyntaxFault } from '../syntax/parse';
import { fromCwd } from './place';
import type { Terminal } from './terminal';

/** The code and the Markdown at or below a path. Code of no app with a pages folder has no `apps`, nor has Markdown that is no page. */
export function codeAt(given: string, options: AppOptions, disk = new Disk()): AppFile[] {
  const start = path.resolve(given);
  const kind = disk.kind(start);
  if (kind === 'none') throw new NoAppError(`${start} does not exist.`);
  // A folder that nothing marks as an app is taken for one, as ESLint's working directory is.
  const cwd = kind === 'file' || ownerOf(start)?.kind === 'next' ? process.cwd() : start;
  const setup = { cwd, options, rootDirs: [] };
  const isRead = (name: string): boolean => isCode(name) || isMarkdown(name);
  const files = kind === 'file' ? [start].filter(isRead) : sourceFilesIn(start, isRead, disk);
  const byFolder = new Map<string, Manifest[]>();
  const found = files.map((file): AppFile => {
    const folder = path.dirname(file);
    const apps = isMarkdown(file)
      ? [pageOfMarkdown(file, setup)?.app ?? []].flat()
      : remembered(byFolder, folder, () => manifestsFor(folder, cwd, options));
    return { path: file, apps: apps.some(isCheckedApp) ? apps : [], setup };
  });
  return [...found, ...appsOf(found).flatMap((app) => contentBeside(app, start, setup))];
}

/** The content of an app that lies in a folder as a whole, where that content is outside the folder. */
function contentBeside(app: Manifest, start: string, setup: Setup): AppFile[] {
  const isInside = (folder: string): boolean =>
    folder === start || namesBelow(start, folder) !== undefined;
  return (isInside(app.folders.root) ? app.folders.content : [])
    .filter(({ folder }) => !isInside(folder))
    .flatMap(({ folder }) => sourceFilesIn(folder, isMarkdown, new Disk()))
    .map((file) => ({ path: file, apps: [app], setup }));
}

const appFilesAt = (given: string, options: AppOptions): AppFile[] =>
  codeAt(given, options).filter(({ apps }) => apps.length > 0);

/** The apps with a pages folder that some files are checked against. */
export function appsOf(files: readonly AppFile[]): Manifest[] {
  const all = files.flatMap(({ apps }) => apps).filter(isCheckedApp);
  return [...new Map(all.map((app) => [app.folders.root, app])).values()];
}

export const isOfApp = ({ apps }: AppFile, app: Manifest): boolean =>
  apps.some(({ folders }) => folders.root === app.folders.root);

/** The folders whose code an app runs. */
export const foldersOf = ({ folders: { root } }: Manifest): string[] => [
  root,
  ...packagesUsedBy(root),
];

/** The code in some folders. A package that something else uses too is still read for the app that it is listed for. */
export function codeFor(app: Manifest, folders: readonly string[], options: AppOptions): AppFile[] {
  const used = packagesUsedBy(app.folders.root);
  const files = new Map(
    folders.flatMap((folder) => codeAt(folder, options)).map((file) => [file.path, file]),
  );
  return [...files.values()].map((file) => {
    const isUsed =
      file.apps.length === 0 &&
      isCode(file.path) &&
      used.some((folder) => namesBelow(folder, file.path));
    return isUsed
      ? { ...file, apps: [app], setup: { ...file.setup, rootDirs: [app.folders.root] } }
      : file;
  });
}

/** The app that a folder belongs to or, for a folder above the apps, their roots. */
export function appOrRoots(dir: string, options: AppOptions): Manifest | string[] {
  try {
    return openApp(dir, options);
  } catch (error) {
    const isFolder = new Disk().kind(path.resolve(dir)) === 'folder';
    const roots = appsOf(isFolder ? appFilesAt(dir, options) : []).map(
      ({ folders }) => folders.root,
    );
    if (roots.length === 0 || roots.includes(ownerOf(path.resolve(dir))?.root ?? path.resolve(dir)))
      throw error;
    return roots;
  }
}

/** An error of ours ends the command: its answer would be partial. */
export function namingOnError<T>({ path: file }: AppFile, terminal: Terminal, work: () => T): T {
  try {
    return work();
  } catch (error) {
    terminal.progress();
    if (process.env.NEXT_PAGES_ROUTER_DEBUG) throw error;
    throw new Error(failureOn(fromCwd(file), error), { cause: error });
  }
}

/** Analyses files for their references, and leaves out those that need no look. */
export function scan(
  files: readonly AppFile[],
  terminal: Terminal,
  visit: (source: AppFile, file: AnalysedFile | SyntaxFault) => void,
): void {
  for (const [index, file] of files.entries()) {
    terminal.progress(`${index} of ${files.length} files`);
    namingOnError(file, terminal, () => {
      const analysed = analyseFile(file, true);
      if (analysed) visit(file, analysed);
    });
  }
  terminal.progress();
}
