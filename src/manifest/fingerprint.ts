// ESLint's cache is keyed on a file and its config. A digest of the routes in that config makes a
// deleted page, or an edit to a route constant, invalidate the files that lead there.
import type * as Crypto from 'node:crypto';
import path from 'node:path';
import { filesSetting } from '../modules/app-wide';
import { cacheOf } from '../modules/caches';
import { Disk } from '../modules/disk';
import { workspacePackages } from '../modules/workspace';
import type { AppOptions } from '../options/options';
import { packageOptions } from '../options/package-options';
import { ownerOf } from './find-app';
import { manifestAt, manifestsFor } from './load';
import type { Manifest } from './manifest';
import { appRootsIn } from './neighbours';
import { pathStrings } from './path-strings';

/** All that a verdict can depend on, without timestamps, lines or absolute paths. */
function describe(manifest: Manifest, cwd: string): unknown {
  const { folders, config } = manifest;
  const { otherRoutes } = manifest;
  const middleware = otherRoutes.middleware();
  const routes = [...manifest.routes, ...otherRoutes.all()];
  const lines = routes.map((route) =>
    JSON.stringify({ ...route, file: undefined, line: undefined, source: undefined }),
  );
  return [
    path.relative(cwd, folders.pagesDir ?? folders.root),
    lines.sort(),
    // A catch-all that only shows the 404 page is a route, but serves nothing.
    manifest.routes.map(({ pattern }) => manifest.match(pattern)?.pattern),
    manifest.routes.map((route) => manifest.listedPages.of(route)?.urls),
    folders.content.map(({ folder, route }) => [path.relative(cwd, folder), route]),
    {
      ...config,
      routes: undefined,
      unread: otherRoutes.unread().map(({ key, why }) => [key, why]),
    },
    middleware && [middleware.prefixes, middleware.matchers?.map(({ text }) => text)],
    [manifest.isExported, otherRoutes.generatedPages()?.rules],
    {
      ...packageOptions(folders.root).options,
      pagesDir: undefined,
      nextConfigPath: undefined,
      content: undefined,
    },
    packageOptions(folders.root).problem,
  ];
}

/** The apps at, around or below the working directory. For a shared package, those of its workspace. */
function appsAround(cwd: string, options: AppOptions, disk: Disk): Manifest[] {
  const own = manifestsFor(cwd, cwd, options);
  if (options.pagesDir !== undefined) return own;
  let roots = appRootsIn(cwd, disk);
  if (roots.length === 0 && !own.some(({ folders }) => folders.pagesDir))
    roots = [...workspacePackages(cwd).values()].filter(
      (folder) => ownerOf(folder)?.kind === 'next',
    );
  return [...new Set([...own, ...roots.sort().map((root) => manifestAt(root, cwd, options))])];
}

export function fingerprint(cwd: string, options: AppOptions): string {
  const disk = new Disk();
  // ESLint asks once for each distinct config, one right after the other.
  const digests = cacheOf<string>('fingerprints');
  const key = JSON.stringify([cwd, options]);
  const known = digests.get(key);
  if (known !== undefined) return known;

  const manifests = appsAround(cwd, options, disk);
  const roots = manifests.flatMap(({ folders }) => (folders.pagesDir ? folders.root : []));
  const hash = (require('node:crypto') as typeof Crypto).createHash('sha256');
  for (const manifest of manifests) hash.update(JSON.stringify(describe(manifest, cwd)));
  for (const line of roots.length > 0 ? pathStrings([cwd, ...roots], cwd, disk) : [])
    hash.update(line);
  for (const file of roots.flatMap((root) => filesSetting(root)))
    hash.update(JSON.stringify([path.relative(cwd, file), disk.text(file)]));
  const digest = hash.digest('hex').slice(0, 16);
  digests.set(key, digest);
  return digest;
}
