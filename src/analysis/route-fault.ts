// Gathers what the checks need to know of one (href, as) pair, and asks every app.
import type { NavigationFault } from '../checks/navigation';
import { checkRoute, isCheckable } from '../checks/route';
import type { Pair } from '../sites/reading/targets';
import type { Node } from '../syntax/ast';
import { knownText, member } from '../values';
import type { Context } from './context';
import type { Navigation } from './navigations';

const EMPTY_QUERY = { url: '', query: { keys: new Map(), mayHaveOthers: false } };

export function routeFault(
  { href, as }: Pair,
  navigation: Navigation,
  node: Node,
  { apps, options, file }: Context,
): NavigationFault | undefined {
  const { kind, isAbsoluteOnly, router, mayBeBase } = navigation;
  const given = { kind, href, as, isAbsoluteOnly, mayBeBase, file: file.path };
  if (!isCheckable(given)) return undefined;
  const isRelative = href && !href.url.startsWith('/') && !isAbsoluteOnly && router?.kind !== 'app';
  const page = isRelative ? apps.pageAt(node) : undefined;
  const isLink = !router && !isAbsoluteOnly;
  const locale = isLink && navigation.options && member(navigation.options, 'locale', node);
  // An empty string is mostly a stand-in. Given to the router on its own, it is a query that is empty.
  const isEmptyQuery = router && href?.url === '' && navigation.href.kind === 'text';
  const use = {
    ...given,
    href: isEmptyQuery ? EMPTY_QUERY : href,
    linkLocale: locale ? knownText(locale) : undefined,
    page,
    isLink,
  };
  const fault = apps.inEvery(node, (app) => checkRoute(use, app, options));
  // A component that lies among the pages resolves a relative path against the page that shows it.
  const mayBeElsewhere =
    fault?.problem === 'unserved' && page !== undefined && apps.isUsedByPage(node);
  return mayBeElsewhere ? undefined : fault;
}
