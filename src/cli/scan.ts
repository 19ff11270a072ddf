// The files that a command reads. They are analysed one at a time, so that memory stays bounded.
import path from 'node:path';
import { Analysis } from '../analysis/analysis';
import type { Setup } from '../analysis/apps';
import { textFilterFor } from '../analysis/text-filter';
import { ownerOf } from '../manifest/find-app';
import { manifestsFor } from '../manifest/load';
import type { Manifest } from '../manifest/manifest';
import { NoAppError, openApp } from '../manifest/open-app';
import { Disk } from '../modules/disk';
import { readModule } from '../modules/loader';
import { isCode, sourceFilesIn } from '../modules/source-files';
import type { AppOptions } from '../options/options';
import type { SourceFile } from '../syntax/ast';
import { parseFile, type SyntaxFault } from '../syntax/parse';
import type { Terminal } from './terminal';

export interface AppFile {
  readonly path: string;
  readonly app: Manifest;
  readonly setup: Setup;
}

/** The code at or below a path that belongs to some app with a pages folder. */
export function appFilesAt(given: string, options: AppOptions): AppFile[] {
  const start = path.resolve(given);
  const disk = new Disk();
  const kind = disk.kind(start);
  if (kind === 'none') throw new NoAppError(`${start} does not exist.`);
  // A folder that nothing marks as an app is taken for one, as ESLint's working directory is.
  const cwd = kind === 'file' || ownerOf(start)?.kind === 'next' ? process.cwd() : start;
  const setup = { cwd, options, rootDirs: [] };
  const files = kind === 'file' ? [start].filter(isCode) : sourceFilesIn(start, isCode, disk);
  return files.flatMap((file) => {
    const [app] = manifestsFor(path.dirname(file), cwd, options);
    return app?.folders.pagesDir ? { path: file, app, setup } : [];
  });
}

export const rootsOf = (files: readonly AppFile[]): string[] => [
  ...new Set(files.map(({ app }) => app.folders.root)),
];

/** The app that a folder belongs to or, for a folder above the apps, their roots. */
export function appOrRoots(dir: string, options: AppOptions): Manifest | string[] {
  try {
    return openApp(dir, options);
  } catch (error) {
    const isFolder = new Disk().kind(path.resolve(dir)) === 'folder';
    const roots = isFolder ? rootsOf(appFilesAt(dir, options)) : [];
    if (roots.length === 0 || roots.includes(ownerOf(path.resolve(dir))?.root ?? path.resolve(dir)))
      throw error;
    return roots;
  }
}

export type Scanned =
  | { readonly path: string; readonly fault: SyntaxFault }
  | { readonly path: string; readonly file: SourceFile; readonly analysis: Analysis };

/** Leaves out the files whose text shows that they hold no route. */
export function* scan(files: readonly AppFile[], terminal: Terminal): Generator<Scanned> {
  try {
    for (const [index, { path, app, setup }] of files.entries()) {
      terminal.progress(`${index} of ${files.length} files`);
      const mayHoldRoute = textFilterFor(path, app, setup);
      if (!mayHoldRoute) continue;
      // Each file is read once, so the cache is asked only for why one cannot be.
      const text = new Disk().text(path) ?? readModule(path);
      if (typeof text === 'string' && !mayHoldRoute(text)) continue;
      const file = typeof text === 'string' ? parseFile(path, text) : text;
      yield 'why' in file
        ? { path, fault: file }
        : { path, file, analysis: new Analysis(file, setup) };
    }
  } finally {
    terminal.progress();
  }
}
