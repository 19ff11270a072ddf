// ESLint's cache is keyed on a file and its config. A digest of the routes in that config makes a
// deleted page invalidate the files that link to it.
import type * as Crypto from 'node:crypto';
import path from 'node:path';
import { LIMITS } from '../limits';
import { Disk } from '../modules/disk';
import type { AppOptions } from '../options/options';
import { CONFIG_NAMES, ownerOf } from './find-app';
import { manifestAt, manifestsFor } from './load';
import type { Manifest } from './manifest';
import { routesIn } from './public-files';

const SKIPPED = /^(?:\.|node_modules$|public$|pages$)/;

/** The apps in and below a folder. */
function appRootsIn(folder: string, disk: Disk, depth = 0): string[] {
  const entries = disk.entries(folder);
  const mayBeApp = entries.some(
    ({ name }) => name === 'package.json' || CONFIG_NAMES.includes(name),
  );
  const owner = mayBeApp ? ownerOf(folder) : undefined;
  const own = owner?.kind === 'next' ? [owner.root] : [];
  const below =
    depth < LIMITS.appDepth
      ? entries.filter((entry) => entry.isDirectory() && !SKIPPED.test(entry.name))
      : [];
  return [
    ...own,
    ...below.flatMap(({ name }) => appRootsIn(path.join(folder, name), disk, depth + 1)),
  ];
}

/** All that a verdict can depend on, without timestamps, lines or absolute paths. */
function describe(manifest: Manifest, cwd: string): unknown {
  const { folders, config } = manifest;
  const { middleware } = manifest.otherRoutes;
  const routes = [
    ...manifest.routes,
    ...routesIn(manifest.otherRoutes.publicFiles),
    ...manifest.otherRoutes.customRoutes,
    ...(middleware?.routes ?? []),
  ];
  const lines = routes.map((route) =>
    JSON.stringify({ ...route, file: undefined, line: undefined, source: undefined }),
  );
  return [
    path.relative(cwd, folders.pagesDir ?? folders.root),
    lines.sort(),
    { ...config, routes: undefined, unread: config.unread.map(({ key, why }) => [key, why]) },
    middleware && [middleware.prefixes, middleware.matchers?.map(({ text }) => text)],
    manifest.otherRoutes.generatedFiles,
  ];
}

/** A digest of every app at, around or below the working directory. */
export function fingerprint(cwd: string, options: AppOptions): string {
  const below = options.pagesDir === undefined ? appRootsIn(cwd, new Disk()).sort() : [];
  const manifests = new Set([
    ...manifestsFor(cwd, cwd, options),
    ...below.map((root) => manifestAt(root, cwd, options)),
  ]);
  const hash = (require('node:crypto') as typeof Crypto).createHash('sha256');
  for (const manifest of manifests) hash.update(JSON.stringify(describe(manifest, cwd)));
  return hash.digest('hex').slice(0, 16);
}
