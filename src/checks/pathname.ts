import { hasHole } from '../holes';
import type { Manifest } from '../manifest/manifest';
import type { Route } from '../manifest/route';
import { closestPath, movedPath, type Closest } from '../routes/closest';
import { isPattern, parseParameter } from '../routes/pattern';
import { segmentsOf, splitUrl, withoutTrailingSlash } from '../routes/url';
import type { Fault } from './fault';
import { isNearMiss, splitBasePath } from './served';

export type PathnameProblem = 'noSuchPage' | 'urlForPattern' | 'notAPage' | 'extraPart';

const isPage = ({ kind }: Route): boolean => kind === 'page';

export function closestPattern(path: string, manifest: Manifest): Closest | undefined {
  const closest = closestPath(manifest.trie, path, true, isPage);
  if (closest) return closest.path === path ? undefined : closest;
  const moved = movedPath(manifest.trie, path);
  return moved && manifest.pathnames.has(moved) ? { path: moved, slips: Infinity } : undefined;
}

const KIND_NAMES: Record<Exclude<Route['kind'], 'page'>, string> = {
  api: 'an API route',
  app: 'an App Router route',
  public: 'a file in public/',
  rewrite: 'the source of a rewrite',
  redirect: 'the source of a redirect',
  middleware: 'handled by middleware',
  server: 'a route of the custom server',
  additional: 'one of the additionalRoutes',
};

/** The path without the parts of a URL that a pathname never has, and the name of the first of them. */
function stripParts(text: string, manifest: Manifest): { path: string; part?: string } {
  const { path: whole, suffix } = splitUrl(text);
  let part = suffix && (suffix.startsWith('#') ? 'a hash' : 'a query');
  let path = withoutTrailingSlash(whole);
  if (path !== whole) part ||= 'a trailing slash';
  const based = splitBasePath(path, manifest);
  if (based && !manifest.mayBePathname(path)) [path, part] = [based.rest, part || 'the basePath'];
  const localized = manifest.splitLocale(path);
  if (localized && !manifest.mayBePathname(path))
    [path, part] = [localized.path, part || 'a locale prefix'];
  return { path, part: part || undefined };
}

/** Whether `router.pathname` can ever equal a text. */
export function checkPathname(
  text: string,
  manifest: Manifest,
): Fault<PathnameProblem> | undefined {
  if (manifest.mayBePathname(text)) return undefined;
  const { path, part } = stripParts(text.startsWith('/') ? text : `/${text}`, manifest);
  if (path !== text && manifest.mayBePathname(path)) {
    return part
      ? { problem: 'extraPart', data: { part }, closest: path, isRespelling: true }
      : { problem: 'noSuchPage', closest: path };
  }
  const closest = closestPattern(path, manifest);
  const generated = manifest.otherRoutes.generatedPages();
  if (generated?.has(path) && !(generated.doubt && closest?.slips && isNearMiss(closest, path)))
    return undefined;
  const route = hasHole(path)
    ? undefined
    : (manifest.match(path) ?? manifest.otherRoutes.routeFor(path));
  // A catch-all serves every typo too, and then the typo is the better explanation.
  if (route && route.kind !== 'page' && !(closest && /[*+(]|\.{3}/.test(route.pattern))) {
    return { problem: 'notAPage', data: { kind: KIND_NAMES[route.kind] } };
  }
  const isUrl = closest?.slips === 0 && !isPattern(path);
  // A pattern of parameters alone is every other page. For a page's name, it would turn the test round.
  const takesAnyName =
    isUrl && segmentsOf(closest.path).every(parseParameter) && !isPattern(path) && !/\d/.test(path);
  return {
    problem: isUrl ? 'urlForPattern' : 'noSuchPage',
    closest: takesAnyName ? undefined : closest?.path,
  };
}
