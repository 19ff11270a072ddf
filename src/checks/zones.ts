// A zone is an app that is reached through another one, on the same origin.
import type { Manifest } from '../manifest/manifest';
import { mayMatch } from '../routes/hole-match';
import { splitUrl, withoutTrailingSlash } from '../routes/url';
import { isUnderApi } from './evidence';
import { isUnserved, type Fault } from './fault';
import { channelOf, type RouteUse } from './route';
import { hasRoutesBelow, splitBasePath } from './served';

/** Whether a host passes a folder of pages on to another server, and the zone has that folder. */
const passesOnTo = (zone: Manifest, host: Manifest): boolean =>
  host.config.routes.some(
    ({ kind, destination = '', source: { start } }) =>
      kind === 'rewrite' &&
      !destination.startsWith('/') &&
      start.length > 1 &&
      !isUnderApi(start) &&
      zone.ownsFirstSegment(start) &&
      (zone.match(start) !== undefined || hasRoutesBelow(start, zone)),
  );

/** Whether a path that an app lacks is its host's. A basePath is sign enough of a host: a proxy may join them unseen. */
export function isLeftToHost(
  fault: Fault,
  { kind, href }: Pick<RouteUse, 'kind' | 'href'>,
  app: Manifest,
  others: () => readonly Manifest[],
): boolean {
  if (!href || !(isUnserved(fault) || fault.problem === 'basePathMissing')) return false;
  const path = withoutTrailingSlash(splitUrl(href.url).path);
  if (app.config.basePaths.every((basePath) => basePath === ''))
    return others().some((host) => mayMatch(host.trie, path) && passesOnTo(app, host));
  const staysInside =
    channelOf(kind) === 'router' ||
    kind === 'based' ||
    kind === 'redirect' ||
    href.base === 'basePath';
  if (staysInside || splitBasePath(path, app)) return false;
  return others().some((host) => host.config.basePaths.includes('') && host.mayServe(path));
}
