// The routes that a file of code names.
import { channelOf } from '../checks/route';
import { routesAt, splitBasePath } from '../checks/served';
import { locate } from '../checks/target';
import { ANY_HOLE } from '../holes';
import { splitUrl } from '../routes/url';
import { asRoute } from '../sites/reading/hole-widths';
import type { Site } from '../sites/site';
import type { WrittenTarget } from '../sites/reading/targets';
import type { Span } from '../span';
import { spanOf, writtenEntry, type Node } from '../syntax/ast';
import { isUnset, type Text } from '../values';
import { countAssets } from './asset-findings';
import { glanceAtComparison } from './comparison-findings';
import type { Context } from './context';
import { DataEntries, isOnlyPart } from './data-entries';
import type { Navigation, Navigations, RouteSite } from './navigations';
import type { Coverage, Reference } from './reference';
import { literalsOf, rewrite } from './rewriting';

const KINDS = { router: 'navigation', browser: 'link', api: 'api' } as const;

type Named = Pick<Reference, 'kind' | 'operation' | 'entry'> & {
  readonly node: Node;
  readonly target: WrittenTarget;
};

const targetOf = (text: Text): WrittenTarget => ({ url: asRoute(text), text });

/** Undefined stands for a value that could not be read. */
const targetsOf = (
  navigation: Navigation,
  site: RouteSite,
  navigations: Navigations,
): (WrittenTarget | undefined)[] =>
  navigations
    .pairsOf(navigation, site.node)
    .flatMap(({ value: { href, as } }) => (typeof as === 'object' ? [href, as] : [href]));

function namedAt(
  site: Site,
  context: Context,
  navigations: Navigations,
  entries: DataEntries,
): Named[] {
  const { node } = site;
  if (site.type === 'asset') return [];
  if (site.type === 'comparison')
    return glanceAtComparison(site, context).map((text) => ({
      kind: 'comparison',
      node,
      target: targetOf(text),
      operation: site.operation,
    }));
  if (site.type === 'data') {
    const isWhole = !site.isMarked && !isOnlyPart(site);
    const siblings = (): string[] => entries.siblingsOf(site);
    return entries
      .textsOf(site)
      .map(targetOf)
      .map((target) => ({
        kind: 'data',
        node,
        target,
        entry: isWhole ? { url: target.url, role: site.role, siblings } : undefined,
      }));
  }
  return navigations
    .readingsAt(site)
    .filter(({ situation }, _, all) => !situation.anyRoundOf || all.length === 1)
    .flatMap(({ navigation }) =>
      targetsOf(navigation, site, navigations).flatMap((target) =>
        target ? { kind: KINDS[channelOf(navigation.kind)], node, target } : [],
      ),
    );
}

function located({ node, target, ...use }: Named, { apps }: Context): Reference {
  const isElsewhere = splitUrl(target.url).path !== '';
  const page = target.url.startsWith('/') ? undefined : apps.pageAt(node);
  const path = isElsewhere ? locate(target, page)?.path : undefined;
  const routes =
    path === undefined
      ? []
      : apps.at(node).flatMap((app) => routesAt(splitBasePath(path, app)?.rest ?? path, app));
  return {
    ...use,
    url: target.url,
    path,
    routes,
    at: spanOf(node),
    literals: literalsOf(target),
    rewrite: (url) => rewrite(target, node, url),
  };
}

const sitesInApps = ({ sites, apps }: Context): Site[] =>
  sites.filter(({ node }) => apps.at(node).length > 0);

export function referencesIn(context: Context, navigations: Navigations): Reference[] {
  const entries = new DataEntries(context);
  return sitesInApps(context).flatMap((site) =>
    namedAt(site, context, navigations, entries).map((named) => located(named, context)),
  );
}

/** The URLs of a site as they are given, without following them into wrappers. */
function urlsAt(
  site: Site,
  context: Context,
  navigations: Navigations,
  entries: DataEntries,
): readonly (string | undefined)[] {
  if (site.type === 'asset') return [];
  if (site.type === 'data')
    return entries
      .urlsOf(site)
      .filter((url) => context.apps.at(site.node).some((app) => app.ownsFirstSegment(url)));
  if (site.type === 'comparison') {
    const texts = glanceAtComparison(site, context);
    return texts.length > 0 ? texts.map(({ text }) => text) : [undefined];
  }
  // A request, and what is handed on under another name than `href`, may as well be another server's.
  const takesRoute =
    site.type === 'navigation'
      ? channelOf(site.kind) !== 'api' && !site.mayBeBase
      : writtenEntry(site.node, 'href');
  return navigations
    .glanceAt(site)
    .filter(({ href }) => !isUnset(href))
    .flatMap((navigation) => targetsOf(navigation, site, navigations))
    .map((target) => target?.url)
    .filter((url) => Boolean(takesRoute) || url?.startsWith('/'));
}

export function coverageOf(context: Context, navigations: Navigations): Coverage {
  const entries = new DataEntries(context);
  let checked = sitesInApps(context).length > 0 ? countAssets(context) : 0;
  const unread: Span[] = [];
  for (const site of sitesInApps(context)) {
    const urls = [...new Set(urlsAt(site, context, navigations, entries))];
    checked += urls.filter((url) => url !== undefined && /^\/(?!\/)/.test(url)).length;
    if (urls.some((url) => url === undefined || url.search(ANY_HOLE) === 0))
      unread.push(spanOf(site.node));
  }
  return { checked, unread };
}
