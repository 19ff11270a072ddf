// Picks the check for one (href, as) pair, by how it travels and where its code stands.
import type { Manifest } from '../manifest/manifest';
import { mayBeExternal } from '../routes/url';
import type { NavigationKind, RoutingKind } from '../sites/site';
import { checkAddress } from './address';
import type { CheckOptions } from './fault';
import { checkNavigation, type Navigation, type NavigationFault } from './navigation';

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
    (channelOf(kind) !== 'api' || /(?:^|\/)api\//.test(href.url))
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
  const { kind, href, file, page, isLink, mayBeBase } = use;
  if (isRouted(kind))
    return isLink && app.isInAppDir(file)
      ? checkAppLink(use, app, options)
      : checkNavigation({ ...use, kind }, app, options);
  if (!href || (kind === 'destination' && !app.isPartOfConfig(file))) return undefined;
  const travels = kind === 'redirect' ? redirectIn(file, app) : kind;
  return checkAddress(
    { kind: travels, url: href.url, base: href.base, page, mayBeBase },
    app,
    options,
  );
}
