// Whether a route was left behind by a move, and what it must be now.
import type { Manifest } from '../manifest/manifest';
import { pathAfter, reversed, splitAt, type Move } from '../routes/move';
import { isPattern } from '../routes/pattern';
import { byPrecedence } from '../routes/precedence';
import { afterPrefix, splitUrl, withPrefix, withoutTrailingSlash } from '../routes/url';
import { routesAt, splitBasePath } from './served';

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
export function barePathOf(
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
export function urlAfter(
  url: string,
  move: Move,
  manifest: Manifest,
  isPrefix: boolean,
): string | undefined {
  const { path, around } = barePathOf(url, manifest);
  const moved = correctedPath(path, move, manifest, isPrefix);
  return moved === undefined ? undefined : around(moved);
}
