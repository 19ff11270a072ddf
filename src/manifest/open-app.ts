import path from 'node:path';
import { Disk } from '../modules/disk';
import type { AppOptions } from '../options/options';
import { packageOptions } from '../options/package-options';
import { manifestsFor } from './load';
import type { Manifest } from './manifest';

export class NoAppError extends Error {}

/** The app that a folder belongs to, for the command and the API. Paths in `options` are relative to that folder. */
export function openApp(dir: string, options: AppOptions): Manifest {
  const folder = path.resolve(dir);
  if (new Disk().kind(folder) !== 'folder') throw new NoAppError(`${folder} is not a folder.`);
  const [manifest] = manifestsFor(folder, folder, options);
  const problem = manifest && packageOptions(manifest.folders.root).problem;
  if (problem) throw new NoAppError(`${problem}.`);
  if (manifest?.folders.pagesDir) return manifest;
  const places = manifest?.folders.pagesDirCandidates.join(' and ');
  throw new NoAppError(
    places
      ? `No pages folder was found. Looked in ${places}.`
      : `No Next.js app was found at or above ${folder}.`,
  );
}
