// Gathers what the checks need to know of one (href, as) pair, and asks every app.
import type { NavigationFault } from '../checks/navigation';
import { channelOf, checkRoute, faultAmongPages, isCheckable } from '../checks/route';
import { isLeftToHost } from '../checks/zones';
import { isFromEnvironment } from '../manifest/config/config-values';
import { changesCallbacks } from '../sites/reading/client-settings';
import type { Pair } from '../sites/reading/targets';
import type { Node } from '../syntax/ast';
import { knownText, member, singlesOf, type Value } from '../values';
import type { Context } from './context';
import type { Navigation } from './navigations';

const EMPTY_QUERY = { url: '', query: { keys: new Map(), mayHaveOthers: false } };

/** In `${base || '/api'}/a` the base names another server, and its fallback says nothing of this one. */
function isOnFallback(href: Pair['href'], all: Value): boolean {
  const own = href?.text?.pieces.slice(1).map(({ node }) => node) ?? [];
  return singlesOf(all).some((other) => {
    const [start, ...rest] = other.kind === 'text' ? other.pieces : [];
    if (!start?.hole || href?.base) return other.kind === 'unknown' && isFromEnvironment(other);
    return rest.some(({ node }) => own.includes(node)) || isFromEnvironment(start.hole);
  });
}

export function routeFault(
  { href, as }: Pair,
  navigation: Navigation,
  node: Node,
  { apps, options, file }: Context,
): NavigationFault | undefined {
  const { kind, isAbsoluteOnly, router, mayBeBase, isRedirect } = navigation;
  const given = { kind, href, as, isAbsoluteOnly, mayBeBase, isRedirect, file: file.path };
  const isRouted = channelOf(kind) === 'router';
  if (!isCheckable(given) || (!isRouted && isOnFallback(href, navigation.href))) return undefined;
  const isLink = !router && !isAbsoluteOnly;
  const locale = isLink && navigation.options && member(navigation.options, 'locale', node);
  // An empty string is mostly a stand-in. Given to the router on its own, it is a query that is empty.
  const isEmptyQuery = router && href?.url === '' && navigation.href.kind === 'text';
  const use = {
    ...given,
    href: isEmptyQuery ? EMPTY_QUERY : href,
    linkLocale: locale ? knownText(locale) : undefined,
    isLink,
  };
  const faultOn = (page?: string): NavigationFault | undefined =>
    apps.inEvery(node, (app) => {
      let found = checkRoute({ ...use, page }, app, options);
      // The app's own function may add the basePath, or lead to another zone.
      if (found && kind === 'callback' && changesCallbacks(apps.filesSetting('signIn')))
        found = checkRoute({ ...use, kind: 'component' }, app, options);
      return found && !isLeftToHost(found, use, app, () => apps.beside(app)) ? found : undefined;
    });

  const isResolved =
    (isRedirect === true || !isAbsoluteOnly || !isRouted) && router?.kind !== 'app';
  if (!href || href.url.startsWith('/') || !isResolved) return faultOn();
  const page = apps.pageAt(node);
  if (page === undefined) {
    const fault = faultOn();
    if (fault ?? (as !== undefined || !/^\w/.test(href.url))) return fault;
    // To find the pages searches the app, so it waits until the text is known to be used as a route.
    if (navigation.isSupposed) return { problem: 'unserved' };
    return faultAmongPages(href.url, apps.pagesShowingFile(node).map(faultOn));
  }
  const fault = faultOn(page);
  // A component that lies among the pages resolves a relative path against the page that shows it.
  return fault?.problem === 'unserved' && apps.pagesUsingFile(node).length > 0 ? undefined : fault;
}
