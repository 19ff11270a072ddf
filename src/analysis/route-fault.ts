// Picks the check for one (href, as) pair, by how it travels and where its code stands.
import { checkAddress } from '../checks/address';
import { checkNavigation, type NavigationFault } from '../checks/navigation';
import { mayBeExternal } from '../routes/url';
import type { NavigationKind, RoutingKind } from '../sites/site';
import type { Pair } from '../sites/targets';
import type { Node } from '../syntax/ast';
import { knownText, member } from '../values';
import type { Context } from './context';
import type { Navigation } from './navigations';

export type Channel = 'router' | 'browser' | 'api';

const ROUTING_KINDS: readonly NavigationKind[] = [
  'navigate',
  'prefetch',
  'url',
  'literal',
  'pattern',
  'unbased',
];

const isRouted = (kind: NavigationKind): kind is RoutingKind => ROUTING_KINDS.includes(kind);

export function channelOf(kind: NavigationKind): Channel {
  if (isRouted(kind)) return 'router';
  return kind === 'fetch' || kind === 'request' ? 'api' : 'browser';
}

const isInApp = (target: Pair['as']): boolean =>
  typeof target === 'object' &&
  (target.isAsPath === true ||
    target.url.startsWith('//') ||
    !(mayBeExternal(target.url) || target.url.startsWith('#')));

function routerFault(
  { href, as }: Pair,
  navigation: Navigation,
  kind: RoutingKind,
  node: Node,
  context: Context,
): NavigationFault | undefined {
  const { apps, options, file } = context;
  const { isAbsoluteOnly, router } = navigation;
  const isRelative = href && !href.url.startsWith('/') && !isAbsoluteOnly && router?.kind !== 'app';
  const page = isRelative ? apps.pageAt(node) : undefined;
  const isLink = !router && !isAbsoluteOnly;
  const linkLocale =
    isLink && navigation.options
      ? knownText(member(navigation.options, 'locale', node))
      : undefined;
  // An empty string is mostly a stand-in. Given to the router on its own, it is a query that is empty.
  const isEmptyQuery = router && href?.url === '' && navigation.href.kind === 'text';
  const target = isEmptyQuery
    ? { url: '', query: { keys: new Map(), mayHaveOthers: false } }
    : href;
  const fault = apps.inEvery(node, (app): NavigationFault | undefined => {
    if (!isLink || !app.isInAppDir(file.path))
      return checkNavigation(
        { kind, href: target, as, page, linkLocale, isAbsoluteOnly },
        app,
        options,
      );
    // The App Router's link fills no pattern, and goes to `as` if there is one.
    const found =
      as === 'unknown'
        ? undefined
        : checkNavigation({ kind: 'literal', href: as ?? href }, app, options);
    return found && { ...found, inAs: as !== undefined };
  });
  // A component that lies among the pages resolves a relative path against the page that shows it.
  const mayBeElsewhere =
    fault?.problem === 'unserved' && page !== undefined && apps.isUsedByPage(node);
  return mayBeElsewhere ? undefined : fault;
}

export function routeFault(
  pair: Pair,
  navigation: Navigation,
  node: Node,
  context: Context,
): NavigationFault | undefined {
  const { href, as } = pair;
  if (!isInApp(href) && (href !== undefined || !isInApp(as))) return undefined;
  const { kind, mayBeBase } = navigation;
  // A whole URL reaches the router as an address, and is checked where it is built.
  if (isRouted(kind))
    return href?.base ? undefined : routerFault(pair, navigation, kind, node, context);
  if (!href || href.object || (channelOf(kind) === 'api' && !href.url.includes('/api/')))
    return undefined;

  const { apps, options, file } = context;
  return apps.inEvery(node, (app) =>
    kind === 'destination' && !app.isPartOfConfig(file.path)
      ? undefined
      : checkAddress({ kind, url: href.url, base: href.base, mayBeBase }, app, options),
  );
}
