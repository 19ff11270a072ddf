// A path in a menu or a table. Its use is not seen, so its siblings must tell that it is a route.
import { hasHole } from '../holes';
import type { Manifest } from '../manifest/manifest';
import { mayMatch } from '../routes/hole-match';
import { isPattern, parametersOf, shapeOf } from '../routes/pattern';
import { looksLikeFile } from '../routes/url';
import type { DataSite } from '../sites/site';
import { hasOwnApi, isMeantForApp, isSlip, isUnderApi, startsLikeOwn } from './evidence';
import type { CheckOptions, Fault } from './fault';
import { closestPattern } from './pathname';
import { checkServed, hasRoutesBelow, sameEndings, splitBasePath, splitLocale } from './served';
import { locate, withClosest } from './target';

export type DataProblem = 'unserved' | 'probablyUnserved' | 'noSuchPattern';

/** The path of an entry, unless it is a file's or some other kind of pattern. */
function pathIn(url: string, manifest: Manifest): string | undefined {
  const whole = locate({ url }, undefined)?.path;
  const path = whole && (splitBasePath(whole, manifest)?.rest ?? whole);
  return path && !/[*:(){}\s]|^\/_/.test(path) && !looksLikeFile(shapeOf(path)) ? path : undefined;
}

const withoutLocale = (path: string, manifest: Manifest): string =>
  splitLocale(path, manifest)?.path ?? path;

/** The root is everywhere, and a top-level parameter serves anything. */
export const isNamedRoute = (path: string, manifest: Manifest): boolean =>
  mayMatch(
    manifest.trie,
    shapeOf(path),
    ({ pattern }) =>
      /\/[^[]/.test(pattern) && (hasHole(path) || isPattern(path) || !pattern.startsWith('/[')),
  );

/** Whether the entries are the ends of pages in one folder, as tabs are written. */
function areSuffixes(path: string, siblings: readonly string[], { pathnames }: Manifest): boolean {
  return [...pathnames].some((pattern) => {
    const folder = pattern.endsWith(path) ? pattern.slice(0, -path.length) : '';
    return (
      folder !== '' &&
      siblings.filter((each) => pathnames.has(folder + each)).length * 2 >= siblings.length
    );
  });
}

export interface DataEntry {
  readonly url: string;
  readonly role: DataSite['role'];
  /** The other URLs of its menu or table, asked for only if it is unserved. */
  readonly siblings: (most?: number) => readonly string[];
}

/** The paths of an entry's siblings, and how many of them are routes. */
function siblingsOf(
  path: string,
  { siblings }: DataEntry,
  manifest: Manifest,
): { others: string[]; served: number } {
  const urls = siblings();
  const pathsIn = (all: readonly string[]): string[] =>
    all.flatMap((url) => pathIn(url, manifest) ?? []).map((each) => withoutLocale(each, manifest));
  const isFolder = (each: string): boolean => hasRoutesBelow(shapeOf(each), manifest);
  const prefixes = pathsIn(urls.filter((url) => url.endsWith('/'))).filter(isFolder);
  const isRoute = (each: string): boolean =>
    isNamedRoute(each, manifest) || prefixes.includes(each);
  // A folder without a page, as in a breadcrumb, speaks neither way, unless it is written as a prefix.
  const others = pathsIn(urls).filter(
    (each) => each !== '/' && each !== path && (isRoute(each) || !isFolder(each)),
  );
  return { others, served: others.filter(isRoute).length };
}

/** Whether an entry that is known to spell a route's path is meant as one, and not as a tab's suffix or another server's. */
export function isMeantAsRoute(entry: DataEntry, manifest: Manifest): boolean {
  const { url, role } = entry;
  const path = pathIn(url, manifest);
  if (path === undefined || (role === 'endpoint' && !isUnderApi(path))) return false;
  if (role === 'named' || isPattern(path)) return true;
  const { others, served } = siblingsOf(path, entry, manifest);
  const isLink = role === 'link' || (role !== 'item' && isUnderApi(path));
  return (
    (isLink || served >= 2) && served * 2 >= others.length && !areSuffixes(path, others, manifest)
  );
}

function hasEvidence(path: string, entry: DataEntry, manifest: Manifest): boolean {
  const { role } = entry;
  // A backend has the same nouns as the pages in front of it.
  if (role === 'endpoint' && !isUnderApi(path)) return false;
  const { others, served } = siblingsOf(path, entry, manifest);
  const shape = shapeOf(path);
  const isVouchedFor = served >= 2 && served * 2 >= others.length;
  // A bare list is as often one of prefixes, or of paths to leave alone.
  if (isVouchedFor && (role !== 'item' || startsLikeOwn(shape, manifest)))
    return !areSuffixes(path, others, manifest);
  const isAmongOwn =
    others.filter((each) => startsLikeOwn(shapeOf(each), manifest) || isNamedRoute(each, manifest))
      .length *
      2 >=
    others.length;
  if ((role === 'link' || served > 0) && served * 2 >= others.length && isSlip(shape, manifest))
    return true;
  if (!isAmongOwn || (areSuffixes(path, others, manifest) && others.length > 0)) return false;
  // A request's `url` is as often a backend's, unless it lies in the app's own API.
  if (isUnderApi(path))
    return (
      role !== 'item' && role !== 'entry' && hasOwnApi(manifest) && startsLikeOwn(shape, manifest)
    );
  return (
    role === 'link' && (isMeantForApp(shape, manifest) || sameEndings(shape, manifest).length === 1)
  );
}

/** Brackets are Next.js's own syntax. The pattern must be a route's, or the start or the end of one. */
function isStrayPattern(path: string, manifest: Manifest): boolean {
  if (!isPattern(path) || manifest.routes.some(({ pattern }) => pattern.includes(path)))
    return false;
  // One with some parameters filled in is a template, of which the app fills the rest itself.
  const page = manifest.match(path)?.pattern;
  return !page || parametersOf(page).length <= parametersOf(path).length;
}

export function checkEntry(
  entry: DataEntry,
  manifest: Manifest,
  options: CheckOptions,
): Fault<DataProblem> | undefined {
  const located = locate({ url: entry.url }, undefined);
  const path = pathIn(entry.url, manifest);
  if (
    !located ||
    !path ||
    path === '/' ||
    !options.warnOnUnknownPaths ||
    manifest.pathnames.has(path)
  )
    return undefined;
  const shape = shapeOf(path);
  const bare = withoutLocale(path, manifest);
  const isStray =
    entry.role !== 'endpoint' &&
    isStrayPattern(bare, manifest) &&
    !manifest.otherRoutes.doubt() &&
    !manifest.otherRoutes.mayServe(bare);
  const fault: ReturnType<typeof checkServed> = isStray
    ? { problem: 'unserved' }
    : checkServed(shape, manifest);
  if (fault?.problem !== 'unserved' && fault?.problem !== 'probablyUnserved') return undefined;
  if (!isStray && (hasRoutesBelow(shape, manifest) || !hasEvidence(bare, entry, manifest)))
    return undefined;
  const basePath = located.path.slice(0, located.path.length - path.length);
  const closest = isPattern(path) ? closestPattern(path, manifest)?.path : fault.closest;
  const problem = isPattern(path) ? 'noSuchPattern' : fault.problem;
  return withClosest({ ...fault, problem }, closest && basePath + closest, located);
}
