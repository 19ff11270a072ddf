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
import type { Middleware } from './middleware/middleware';
import { appRootsIn } from './neighbours';
import type { OtherRoutes } from './other-routes';
import { pathStrings } from './path-strings';
import type { Route } from './route';

/** The members that hold something, as opposed to those that answer a question from it. */
type Held<T> = {
  [K in keyof T]: T[K] extends (...args: infer Arguments) => unknown
    ? Arguments extends []
      ? K
      : never
    : K;
}[keyof T];

/** A member that is added to `T` does not compile until the fingerprint describes it. */
type Described<T> = Record<Held<T>, unknown>;

const withoutPlaces = (routes: readonly Route[]): string[] =>
  routes
    .map((route) =>
      JSON.stringify({ ...route, file: undefined, line: undefined, source: undefined }),
    )
    .sort();

const describeMiddleware = (middleware: Middleware): Described<Omit<Middleware, 'file'>> => ({
  routes: withoutPlaces(middleware.routes),
  prefixes: middleware.prefixes,
  matchers: middleware.matchers?.map(({ text }) => text),
});

/** `all` lists the files and the custom routes, and `doubt` is one of `unread`. */
function describeOthers(
  others: OtherRoutes,
): Described<Omit<OtherRoutes, 'files' | 'generatedFiles' | 'customRoutes' | 'doubt'>> {
  const middleware = others.middleware();
  return {
    all: withoutPlaces(others.all()),
    middleware: middleware && describeMiddleware(middleware),
    generatedPages: others.generatedPages()?.rules,
    unread: others.unread().map(({ key, why }) => [key, why]),
  };
}

/** All that a verdict can read of an app, without timestamps, lines or absolute paths. */
function describe(manifest: Manifest, cwd: string): Described<Manifest> {
  const { folders, config, routes } = manifest;
  return {
    folders: [
      path.relative(cwd, folders.pagesDir ?? folders.root),
      folders.content.map(({ folder, route }) => [path.relative(cwd, folder), route]),
    ],
    config: { ...config, routes: undefined, unread: undefined },
    routes: withoutPlaces(routes),
    trie: routes.map(({ pattern }) => manifest.match(pattern)?.pattern),
    pathnames: [...manifest.pathnames].sort(),
    listedPages: routes.map((route) => manifest.listedPages.of(route)?.urls),
    otherRoutes: describeOthers(manifest.otherRoutes),
    isExported: manifest.isExported,
  };
}

/** Those that name a path show in the manifest. */
function describeOptions({ folders }: Manifest): unknown {
  const { options, problem } = packageOptions(folders.root);
  return [
    { ...options, pagesDir: undefined, nextConfigPath: undefined, content: undefined },
    problem,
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
  for (const manifest of manifests)
    hash.update(JSON.stringify([describe(manifest, cwd), describeOptions(manifest)]));
  for (const line of roots.length > 0 ? pathStrings([cwd, ...roots], cwd, disk) : [])
    hash.update(line);
  for (const file of roots.flatMap((root) => filesSetting(root)))
    hash.update(JSON.stringify([path.relative(cwd, file), disk.text(file)]));
  const digest = hash.digest('hex').slice(0, 16);
  digests.set(key, digest);
  return digest;
}
