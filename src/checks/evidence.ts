// What shows that a path which nothing serves was meant for this app, and not for another zone or host.
import { hasHole } from '../holes';
import type { Manifest } from '../manifest/manifest';
import { match, staticChild } from '../routes/trie';
import { looksLikeFile, segmentsOf, splitUrl, withoutTrailingSlash } from '../routes/url';
import { closestUrl, isNearMiss } from './served';

/** A spelling that is a letter or two from a route. */
export const isSlip = (path: string, manifest: Manifest): boolean =>
  isNearMiss(closestUrl(path, manifest), path);

export const isUnderApi = (path: string): boolean => path.startsWith('/api/');

/** Routes that an app has even when its API is another server's. */
const NO_API_OF_ITS_OWN =
  /^\/api\/(?:auth\/\[|(?:hello|health(?:z|[-_]?[cC]heck)?|(?:exit-)?preview|revalidate)\b)/;

export const hasOwnApi = ({ routes }: Manifest): boolean =>
  routes.some(
    ({ kind, pattern }) =>
      kind !== 'additional' && isUnderApi(pattern) && !NO_API_OF_ITS_OWN.test(pattern),
  );

/** Whether the app has routes with the first name in a path: under `/api`, the one after it and after a version. */
export function startsLikeOwn(path: string, manifest: Manifest): boolean {
  let node = manifest.trie;
  for (const segment of segmentsOf(path)) {
    const child = hasHole(segment) ? node.parameter : staticChild(node, segment);
    if (!child) return false;
    if (!hasHole(segment) && !/^(?:api|v\d+)$/.test(segment)) return true;
    node = child;
  }
  return false;
}

const SESSION_STEP =
  /\/(?:(?:log|sign)[-_]?(?:in|out|off)|oauth2?|oidc|saml|sso|callback)(?:\/|$)/i;

/** A file may come from a build or a CDN, and an app without an API leaves sessions to its backend. */
const mayLieAmongPages = (path: string, manifest: Manifest): boolean =>
  looksLikeFile(path.slice(path.lastIndexOf('/'))) ||
  (SESSION_STEP.test(path) && !manifest.routes.some(({ pattern }) => isUnderApi(pattern)));

/** Whether a route at the root lists other URLs with a path's first name. */
function startsLikeListed(path: string, { trie, listedPages }: Manifest): boolean {
  const route = hasHole(path) ? undefined : match(trie, path);
  const listed = route && listedPages.of(route);
  return Boolean(listed && staticChild(listed.trie, segmentsOf(path)[0] ?? ''));
}

export const isMeantForApp = (path: string, manifest: Manifest): boolean =>
  ((startsLikeOwn(path, manifest) || startsLikeListed(path, manifest)) &&
    !mayLieAmongPages(path, manifest)) ||
  isSlip(path, manifest);

/** A rewrite to such a page, which is not there, is how a 404 is forced. */
export const namesNotFound = (path: string): boolean =>
  /(?:^|[^a-z\d])(?:404|not[-_]?found)(?![a-z\d])/i.test(path);

/** Whether a base is an app's: most `others` behind it are routes or, without any, a page's `own` is a typo. */
export function isBaseOf(
  app: Manifest,
  own: readonly string[],
  others: readonly string[],
): boolean {
  const pathsOf = (urls: readonly string[]): string[] =>
    urls
      .map((url) => withoutTrailingSlash(splitUrl(url).path))
      .filter((path) => /^\/\w/.test(path));
  const paths = pathsOf(others);
  if (paths.length === 0)
    return pathsOf(own).some((path) => !isUnderApi(path) && isSlip(path, app));
  return (
    paths.filter((path) => startsLikeOwn(path, app) && app.mayServe(path)).length * 2 >=
    paths.length
  );
}
