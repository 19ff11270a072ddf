// Whether a route was left behind by a move, and what it must be now.
import { HOLE, knownParts } from '../holes';
import type { Manifest } from '../manifest/manifest';
import type { Route } from '../manifest/route';
import { pathAfter, reversed, splitAt, type Move } from '../routes/move';
import { isPattern } from '../routes/pattern';
import { byPrecedence } from '../routes/precedence';
import { afterPrefix, splitUrl, withPrefix, withoutTrailingSlash } from '../routes/url';
import type { Compared } from './comparison';
import { checkEntry, isMeantAsRoute, type DataEntry } from './route-data';
import { routesAt, splitBasePath } from './served';

/** A URL that is written somewhere, and how it is used there. */
export interface Mention {
  readonly kind: 'navigation' | 'link' | 'api' | 'comparison' | 'data';
  readonly url: string;
  /** Where it leads, as an absolute path. Undefined when that is elsewhere, unknown or the page itself. */
  readonly path: string | undefined;
  /** The route files that it leads to. */
  readonly routes: readonly Route[];
  readonly operation?: Compared['operation'];
  /** For data that is used whole and not marked as external. */
  readonly entry?: DataEntry;
}

export const patternsBelow = (folder: string, { routes }: Manifest): string[] =>
  routes
    .map(({ pattern }) => pattern)
    .filter((pattern) => folder === '/' || afterPrefix(pattern, folder) !== undefined);

/** A file, or a rule that was written for the old place and leads elsewhere than the new one. */
function isServedOtherwise(path: string, move: Move, { otherRoutes }: Manifest): boolean {
  return (
    otherRoutes.fileAt(path) !== undefined ||
    otherRoutes
      .customRoutes()
      .some(
        ({ source, pattern, destination = '', conditional }) =>
          !conditional &&
          source.params(path) !== undefined &&
          splitAt(pattern, move.from) !== undefined &&
          splitAt(splitUrl(destination).path, move.to) === undefined,
      )
  );
}

/** `isPrefix` is for a path that stands for a whole folder. */
function correctedPath(
  path: string,
  move: Move,
  manifest: Manifest,
  isPrefix: boolean,
): string | undefined {
  const moved = pathAfter(path, move);
  if (moved === undefined || moved === path || isServedOtherwise(path, move, manifest))
    return undefined;
  if (isPrefix && patternsBelow(moved, manifest).length > 0)
    return patternsBelow(path, manifest).length === 0 ? moved : undefined;
  if (isPattern(path))
    return !manifest.pathnames.has(path) && manifest.pathnames.has(moved) ? moved : undefined;

  const below = patternsBelow(move.to, manifest);
  const route = routesAt(moved, manifest).find(({ pattern }) => below.includes(pattern));
  const former = route && pathAfter(route.pattern, reversed(move));
  // What serves the path now also did before, unless the moved page came first.
  const current = manifest.match(path);
  const isOwed =
    route &&
    (!current || (current !== route && byPrecedence(former ?? move.from, current.pattern) < 0));
  return isOwed ? moved : undefined;
}

/** A URL without its basePath, locale, query and hash, and a way to put those around another path. */
function barePathOf(
  url: string,
  manifest: Manifest,
): { path: string; around: (path: string) => string } {
  const { path: written, suffix } = splitUrl(url);
  const whole = withoutTrailingSlash(written);
  const { basePath = '', rest = whole } = splitBasePath(whole, manifest) ?? {};
  const { prefix = '', path = rest } = manifest.splitLocale(rest) ?? {};
  const around = (other: string): string =>
    withPrefix(basePath + prefix, other) +
    (other === '/' ? '' : written.slice(whole.length)) +
    suffix;
  return { path, around };
}

/** What an absolute URL must become, if it led to what has moved and no longer does. */
function urlAfter(
  url: string,
  move: Move,
  manifest: Manifest,
  isPrefix: boolean,
): string | undefined {
  const { path, around } = barePathOf(url, manifest);
  const moved = correctedPath(path, move, manifest, isPrefix);
  return moved === undefined ? undefined : around(moved);
}

/** A test for a part of the path may still hold for a page that stayed. */
function isStillMet({ operation, url }: Mention, app: Manifest): boolean {
  if (operation === undefined || operation === 'equals') return false;
  return [...app.pathnames].some((pattern) => pattern[operation](url));
}

/** Entries that moved along vouch for a link if each has a page of its own. In a plain table they may all be another server's. */
function isRouteData({ entry }: Mention, move: Move, app: Manifest): boolean {
  if (!entry) return false;
  const siblings = (): string[] =>
    entry.siblings().flatMap((url) => {
      const moved = pathAfter(barePathOf(url, app).path, move);
      if (moved === undefined) return url;
      return entry.role === 'link' && app.pathnames.has(moved) ? moved : [];
    });
  return (
    isMeantAsRoute({ ...entry, siblings }, app) ||
    checkEntry(entry, app, { warnOnUnknownPaths: true }) !== undefined
  );
}

/** What a move asks of a mention: that it stay, that it become another URL, or what no edit can do. */
export type Demand = 'stay' | { readonly url: string } | { readonly why: string };

/** `app` is undefined for a mention in another app. Undefined when the move is nothing to it. */
export function demandOn(
  mention: Mention,
  move: Move,
  app: Manifest | undefined,
): Demand | undefined {
  const { kind, url: written, path, routes, operation } = mention;
  if (app && path !== undefined && (kind !== 'data' || isRouteData(mention, move, app))) {
    const isAbsolute = written.startsWith('/');
    const isPrefix = kind === 'data' || operation === 'startsWith' || operation === 'includes';
    const url = urlAfter(isAbsolute ? written : path, move, app, isPrefix);
    if (url !== undefined) {
      if (!isAbsolute) return { why: 'it is relative' };
      if (isStillMet(mention, app)) return { why: 'it also matches a page that stayed' };
      const keepsHoles = knownParts(url).length === knownParts(written).length;
      return keepsHoles ? { url } : { why: 'it fills a parameter that is gone' };
    }
  }
  // Behind an unknown origin, a page's route is mostly the app's own. A request's is another server's.
  const isSound =
    routes.length > 0 || (path === undefined && (kind === 'api' || !written.startsWith(HOLE)));
  return isSound && kind !== 'data' ? 'stay' : undefined;
}
