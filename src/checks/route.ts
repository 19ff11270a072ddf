// Picks the check for one (href, as) pair, by how it travels and where its code stands.
import type { Manifest } from '../manifest/manifest';
import { mayBeExternal, splitUrl } from '../routes/url';
import type { NavigationKind, RoutingKind } from '../sites/site';
import { checkAddress, type Address } from './address';
import { startsLikeOwn } from './evidence';
import { isUnserved, type CheckOptions } from './fault';
import { checkNavigation, type Navigation, type NavigationFault } from './navigation';
import { checkDestination, checkMatcher } from './sources';

export type Channel = 'router' | 'browser' | 'api';

const CHANNELS: Record<NavigationKind, Channel> = {
  navigate: 'router',
  prefetch: 'router',
  url: 'router',
  literal: 'router',
  pattern: 'router',
  unbased: 'router',
  address: 'browser',
  based: 'browser',
  redirect: 'browser',
  component: 'browser',
  callback: 'browser',
  destination: 'browser',
  absolute: 'browser',
  revalidate: 'browser',
  matcher: 'browser',
  serverFetch: 'api',
  ownRequest: 'api',
  key: 'api',
  fetch: 'api',
  request: 'api',
};

export const channelOf = (kind: NavigationKind): Channel => CHANNELS[kind];

const isRouted = (kind: NavigationKind): kind is RoutingKind => channelOf(kind) === 'router';

export interface RouteUse extends Omit<Navigation, 'kind'> {
  readonly kind: NavigationKind;
  readonly file: string;
  /** It is given to a link component, and not to the router itself. */
  readonly isLink?: boolean;
  readonly mayBeBase?: boolean;
  readonly isRedirect?: boolean;
}

const isInApp = (target: Navigation['as']): boolean =>
  typeof target === 'object' &&
  (target.isAsPath === true ||
    target.url.startsWith('//') ||
    !(mayBeExternal(target.url) || target.url.startsWith('#')));

/** False for what no app could find fault with, which spares reading one. */
export function isCheckable({ kind, href, as }: RouteUse): boolean {
  if (!isInApp(href) && (href !== undefined || !isInApp(as))) return false;
  // A whole URL reaches the router as an address, and is checked where it is built.
  if (isRouted(kind)) return !href?.base;
  return (
    href !== undefined &&
    !href.query &&
    (channelOf(kind) !== 'api' || kind === 'serverFetch' || /(?:^|\/)api\//.test(href.url))
  );
}

/** The App Router's link fills no pattern, and goes to `as` if there is one. */
function checkAppLink(
  { href, as }: RouteUse,
  app: Manifest,
  options: CheckOptions,
): NavigationFault | undefined {
  if (as === 'unknown') return undefined;
  const fault = checkNavigation({ kind: 'literal', href: as ?? href }, app, options);
  return fault && { ...fault, inAs: as !== undefined };
}

/** The nested middleware of Next.js 12.0, and a service worker, which has an origin of its own. */
const TAKES_BARE_PATHS = /[\\/](?:_middleware|sw|[\w-]*worker)[./\\]/i;

/** A component's `redirect()` gets the basePath, and a route handler's does not. A helper may serve either. */
function redirectIn(file: string, app: Manifest): 'address' | 'based' | 'component' {
  if (app.isInAppDir(file) && /[\\/]route\.\w+$/.test(file)) return 'address';
  return /x$|[\\/](?:page|layout)\.\w+$/.test(file) ? 'based' : 'component';
}

export function checkRoute(
  use: RouteUse,
  app: Manifest,
  options: CheckOptions,
): NavigationFault | undefined {
  const { kind, href, file, page, isLink, isRedirect, mayBeBase } = use;
  const { url = '', base } = href ?? {};
  const checkAs = (travels: Address['kind']): NavigationFault | undefined =>
    checkAddress({ kind: travels, url, base, page, mayBeBase }, app, options);
  if (isRedirect && /^\w/.test(url)) return checkAs('based');
  if (isRouted(kind))
    return isLink && app.isInAppDir(file)
      ? checkAppLink(use, app, options)
      : checkNavigation({ ...use, kind }, app, options);
  const isBare = !base && /^\/(?!\/)/.test(url);
  switch (kind) {
    case 'destination':
      return app.isPartOfConfig(file) ? checkDestination(url, app, options) : undefined;
    case 'matcher':
      return checkMatcher(url, app, options);
    case 'redirect':
      return checkAs(redirectIn(file, app));
    case 'absolute':
      return isBare && !TAKES_BARE_PATHS.test(file)
        ? { problem: 'missingOrigin' }
        : checkAs('address');
    case 'serverFetch':
      return isBare ? { problem: 'missingOrigin' } : undefined;
    case 'key': {
      // A key need not be requested as it is, so being like a route is not enough.
      const fault = startsLikeOwn(splitUrl(url).path, app) ? checkAs('request') : undefined;
      return fault && isUnserved(fault) ? { ...fault, problem: 'unservedKey' } : undefined;
    }
    default:
      return checkAs(kind);
  }
}

/** A component may show a relative link on only some of its pages. It is wrong if it fails on all, or lacks only its slash. */
export function faultAmongPages(
  url: string,
  faults: readonly (NavigationFault | undefined)[],
): NavigationFault | undefined {
  const unserved = faults.filter(
    (fault) => fault?.problem === 'unserved' || fault?.problem === 'noSuchPattern',
  );
  const unrooted = unserved.find((fault) => fault?.closest === `/${url}`);
  if (unrooted) return { ...unrooted, meant: undefined };
  return unserved.length > 0 && unserved.length === faults.length
    ? { problem: 'unserved' }
    : undefined;
}
