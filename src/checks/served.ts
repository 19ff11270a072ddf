// Whether a concrete path is served, and if not, what was meant.
import { HOLE, hasHole, mayEqual } from '../holes';
import type { Manifest } from '../manifest/manifest';
import type { Route, Unread } from '../manifest/route';
import { closestPath, movedPath, pathsEndingIn, type Closest } from '../routes/closest';
import { mayMatch } from '../routes/hole-match';
import { insert, match, type Trie } from '../routes/trie';
import {
  afterPrefix,
  looksLikeFile,
  pathOf,
  segmentsOf,
  withPrefix,
  withoutTrailingSlash,
} from '../routes/url';
import type { Fault } from './fault';

export type ServedProblem = 'unserved' | 'probablyUnserved' | 'basePath' | 'takesNoLocale';

/** Close enough to a known route to be a slip, although other routes may exist. */
const NEAR_MISS = 2.25;
export const isNearMiss = (closest: Closest | undefined, path: string): boolean =>
  closest !== undefined && closest.slips <= (path.length < 10 ? NEAR_MISS / 2 : NEAR_MISS);

const isApi = (path: string): boolean => afterPrefix(path, '/api') !== undefined;

/** A page answers with HTML and an API route with data, so neither is offered for the other. */
const isWorthOffering = (pattern: string, path: string): boolean =>
  pattern !== '/_error' && isApi(pattern) === isApi(path);

const literalSources = new WeakMap<Manifest, Trie<Route>>();

function literalSourcesOf(manifest: Manifest): Trie<Route> {
  let trie = literalSources.get(manifest);
  if (trie) return trie;
  literalSources.set(manifest, (trie = {}));
  for (const route of manifest.otherRoutes.customRoutes()) {
    const isPlain =
      route.source.isLiteral && !route.spellsLocale && manifest.mayServe(route.pattern);
    if (isPlain) insert(trie, route.pattern, route);
  }
  return trie;
}

export function closestUrl(path: string, manifest: Manifest): Closest | undefined {
  const accepts = ({ pattern }: Route): boolean => isWorthOffering(pattern, path);
  let best = closestPath(manifest.trie, path, false, accepts);
  // A route that lists its URLs takes no others, so the nearest of those is meant.
  const taker =
    best && !hasHole(path) && !manifest.match(best.path)
      ? match(manifest.trie, best.path)
      : undefined;
  const listed = taker && manifest.listedPages.of(taker);
  if (listed)
    best =
      closestPath(listed.trie, path, false) ??
      closestPath(
        manifest.trie,
        path,
        false,
        (route) => accepts(route) && !manifest.listedPages.of(route),
      );
  // Nothing but a difference in case is nearer than one slip.
  if (best && best.slips > 0 && best.slips <= 1) return best;
  for (const trie of [
    literalSourcesOf(manifest),
    ...(looksLikeFile(path) ? manifest.otherRoutes.files() : []),
  ]) {
    const other = trie.statics && closestPath(trie, path, false, accepts);
    if (other && (!best || other.slips < best.slips)) best = other;
  }
  return best?.slips === 0 ? undefined : best;
}

const MOST_OFFERS = 3;

/** The routes of other folders that end like a path. */
export const sameEndings = (path: string, { trie }: Manifest): string[] =>
  pathsEndingIn(trie, path).filter((each) => isWorthOffering(each, path));

/** Where a page that is no typo may have gone, the likeliest first: to another folder, or into the page above it. */
function movedUrls(path: string, manifest: Manifest): string[] {
  const parent = path.slice(0, path.lastIndexOf('/'));
  const isParentPage =
    !hasHole(path.slice(parent.length)) &&
    !looksLikeFile(path) &&
    routesAt(parent, manifest).some(
      ({ kind, pattern }) => kind === 'page' && !pattern.endsWith(']'),
    );
  const endings = sameEndings(path, manifest);
  const found = [
    movedPath(manifest.trie, path),
    // Of many, each would be a guess.
    ...(endings.length <= MOST_OFFERS ? endings : []),
    parent !== '' && isParentPage ? parent : undefined,
  ].filter((each): each is string => each !== undefined && isWorthOffering(each, path));
  return [...new Set(found)].slice(0, MOST_OFFERS);
}

/** Middleware or a rewrite may put a prefix before any path. Where that only reaches a parameter, it excuses no slip and no folder of the app's own. */
function isServedBelowPrefix(
  path: string,
  closest: Closest | undefined,
  manifest: Manifest,
): boolean {
  const prefixes = manifest.otherRoutes.prefixesFor(path);
  const [first] = segmentsOf(path);
  const accepts = (route: Route): boolean =>
    !(isNearMiss(closest, path) || manifest.ownsFirstSegment(path)) ||
    first === undefined ||
    segmentsOf(route.pattern).includes(first);
  return prefixes.some((prefix) => mayMatch(manifest.trie, withPrefix(prefix, path), accepts));
}

/** The basePath that a path starts with, and the rest. */
export function splitBasePath(
  path: string,
  manifest: Manifest,
): { basePath: string; rest: string } | undefined {
  for (const basePath of manifest.config.basePaths) {
    const rest = basePath === '' ? undefined : afterPrefix(path, basePath);
    if (rest !== undefined) return { basePath, rest };
  }
  return undefined;
}

function describe({ key, file = 'next.config' }: Unread): string {
  if (key === 'server') return 'the routes of the custom server';
  if (key === 'pages') return 'the pages';
  return `the ${key} of ${/[\\/](vercel\.\w+)$/.exec(file)?.[1] ?? 'next.config'}`;
}

/** Whether a page is shown at an address without the prefix that its pattern has, as a tenant's is. */
export const isBelowPrefix = (pattern: string, manifest: Manifest): boolean =>
  manifest.otherRoutes
    .prefixesFor('/')
    .some(
      (prefix) =>
        !hasHole(prefix.charAt(1)) &&
        mayEqual(prefix, pathOf(segmentsOf(pattern).slice(0, segmentsOf(prefix).length))),
    );

/** A path's locale and the rest. In an app with locales, a first `${…}` is one if no folder begins with a parameter. */
export function splitLocale(path: string, manifest: Manifest): ReturnType<Manifest['splitLocale']> {
  const isLocaleHole =
    hasHole(path.charAt(1)) && manifest.config.locales.length > 0 && !manifest.trie.parameter;
  const split = manifest.splitLocale(path, isLocaleHole);
  return isLocaleHole && split?.path === '/' ? undefined : split;
}

export function checkServed(written: string, manifest: Manifest): Fault<ServedProblem> | undefined {
  const whole = withoutTrailingSlash(written);
  if (manifest.mayServe(whole)) return undefined;
  const slashed = (path: string): string => (whole !== written && path !== '/' ? `${path}/` : path);

  const based = splitBasePath(whole, manifest);
  if (based) {
    const { basePath, rest } = based;
    const isServed = manifest.mayServe(rest);
    if (isServed && manifest.config.isBasePathManual) return undefined;
    const closest = isServed ? rest : closestUrl(rest, manifest)?.path;
    if (closest ?? !manifest.otherRoutes.doubt()) {
      return {
        problem: 'basePath',
        data: { basePath },
        closest: closest && slashed(closest),
        isRespelling: isServed,
      };
    }
  }

  const { prefix = '', path = whole } = splitLocale(whole, manifest) ?? {};
  if (prefix && manifest.mayServe(path))
    return { problem: 'takesNoLocale', closest: slashed(path), isRespelling: true };
  const near = closestUrl(path, manifest);
  if (isServedBelowPrefix(path, near, manifest)) return undefined;
  const doubt = manifest.otherRoutes.doubt();
  if (doubt && !isNearMiss(near, path)) return undefined;
  const meant = near ? [near.path] : movedUrls(path, manifest);
  const closest = meant[0] && slashed(withPrefix(prefix, meant[0]));
  if (doubt)
    return {
      problem: 'probablyUnserved',
      data: { what: describe(doubt), why: doubt.why },
      closest,
    };
  return {
    problem: 'unserved',
    closest,
    meant,
    isForeign: !closest && !manifest.ownsFirstSegment(path),
  };
}

/** The route files that a URL or a pattern leads to. A hole is taken for a parameter, if there is one in its place. */
export function routesAt(whole: string, manifest: Manifest): Route[] {
  const path = withoutTrailingSlash(manifest.splitLocale(whole)?.path ?? whole);
  const own = manifest.match(path);
  // A path with no written part may lead anywhere, which says nothing.
  if (own ?? !/\w/.test(path)) return own ? [own] : [];
  const routes = new Set<Route>();
  mayMatch(manifest.trie, path, (route) => {
    routes.add(route);
    return false;
  });
  return [...routes];
}

/** Whether a path is the folder of some routes. */
export const hasRoutesBelow = (path: string, manifest: Manifest): boolean =>
  mayMatch(
    manifest.trie,
    withPrefix(path, `/${HOLE}`),
    ({ pattern }) => !pattern.startsWith('/[') || hasHole(path) || pattern.includes(path),
  );
