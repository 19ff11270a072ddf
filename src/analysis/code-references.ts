// The routes that a file of code names.
import { channelOf } from '../checks/route';
import { routesAt, splitBasePath } from '../checks/served';
import { locate } from '../checks/target';
import { isNamed, namesDestination } from '../names';
import { splitUrl } from '../routes/url';
import { ORIGIN } from '../sites/lone-paths';
import { asRoute } from '../sites/reading/hole-widths';
import type { DataSite, Site } from '../sites/site';
import type { WrittenTarget } from '../sites/reading/targets';
import { spanOf, withWrappers, type Node } from '../syntax/ast';
import type { Text } from '../values';
import { glanceAtComparison } from './comparison-findings';
import type { Context } from './context';
import { DataEntries, isOnlyPart } from './data-entries';
import type { Navigation, Navigations, RouteSite } from './navigations';
import type { Reference } from './reference';
import { literalsOf, rewrite } from './rewriting';

const KINDS = { router: 'navigation', browser: 'link', api: 'api' } as const;

type Named = Pick<Reference, 'kind' | 'operation' | 'entry' | 'base' | 'form'> & {
  readonly node: Node;
  readonly target: WrittenTarget;
  readonly data?: DataSite;
};

const targetOf = (text: Text): WrittenTarget => ({ url: asRoute(text), text });

/** Undefined stands for a value that could not be read. */
export const targetsOf = (
  navigation: Navigation,
  site: RouteSite,
  navigations: Navigations,
): (WrittenTarget | undefined)[] =>
  navigations
    .pairsOf(navigation, site.node)
    .flatMap(({ value: { href, as } }) => (typeof as === 'object' ? [href, as] : [href]));

function namedInData(site: DataSite, entries: DataEntries): Named[] {
  const { node, key, isMarked } = site;
  const role = site.role === 'url' && namesDestination(key) ? 'named' : site.role;
  const isWhole = !isMarked && !isOnlyPart(site);
  const siblings = (most?: number): readonly string[] => entries.siblingsOf(site, most);
  return entries
    .textsOf(site)
    .map(targetOf)
    .map((target) => ({
      kind: 'data',
      node,
      target,
      data: site,
      entry: isWhole ? { url: target.url, role, siblings } : undefined,
    }));
}

function namedAt(
  site: Site,
  context: Context,
  navigations: Navigations,
  entries: DataEntries,
): Named[] {
  const { node } = site;
  if (site.type === 'asset') return [];
  if (site.type === 'data') return namedInData(site, entries);
  if (site.type === 'comparison')
    return glanceAtComparison(site, context).map((text) => ({
      kind: 'comparison',
      node,
      target: targetOf(text),
      operation: site.operation,
      form: site.holds === 'request' ? 'request' : undefined,
    }));
  return navigations
    .readingsAt(site)
    .filter(({ situation }, _, all) => !situation.anyRoundOf || all.length === 1)
    .flatMap(({ navigation }) => {
      const { kind, namedBase: base } = navigation;
      const form = kind === 'matcher' || kind === 'destination' ? kind : undefined;
      return targetsOf(navigation, site, navigations).flatMap((target): Named | [] =>
        target
          ? {
              kind: kind === 'matcher' ? 'comparison' : KINDS[channelOf(kind)],
              node,
              target,
              base,
              form,
            }
          : [],
      );
    });
}

/** A whole URL is its path, on a base that is its host. */
function onHost(named: Named, context: Context): Reference | undefined {
  const { node, target, data } = named;
  const [origin, key] = ORIGIN.exec(target.url) ?? [];
  if (origin === undefined || key === undefined || data?.role !== 'named') return undefined;
  const url = target.url.slice(origin.length);
  return {
    ...located(
      { kind: 'link', node, target: { ...target, url }, base: { key, isOwn: false } },
      context,
    ),
    rewrite: (next) => rewrite(target, node, origin + next),
  };
}

function located({ node, target, data, ...use }: Named, { apps }: Context): Reference {
  const isElsewhere = splitUrl(target.url).path !== '';
  const isRelative = !target.url.startsWith('/') && use.kind !== 'comparison';
  const page = isRelative ? apps.pageAt(node) : undefined;
  const path = isElsewhere ? locate(target, page)?.path : undefined;
  const routes =
    path === undefined
      ? []
      : apps.at(node).flatMap((app) => routesAt(splitBasePath(path, app)?.rest ?? path, app));
  const standsIn =
    data?.role === 'link' ? 'menu' : data && data.group !== node ? 'table' : undefined;
  const isInPlace = ['JSXAttribute', 'BinaryExpression', 'SwitchCase'].includes(
    withWrappers(node).parent?.type ?? '',
  );
  return {
    ...use,
    url: target.url,
    page,
    path,
    routes,
    at: spanOf(node),
    isUse: !data || isNamed(data.key, 'href') || isInPlace,
    literals: literalsOf(target),
    rewrite: (url) => rewrite(target, node, url, standsIn),
  };
}

export const sitesInApps = ({ sites, apps }: Context): Site[] =>
  sites.filter(({ node }) => apps.at(node).length > 0);

export function referencesIn(context: Context, navigations: Navigations): Reference[] {
  const entries = new DataEntries(context);
  const all = sitesInApps(context).flatMap((site) => namedAt(site, context, navigations, entries));
  const piecesOf = ({ target }: Named): Node[] => target.text?.pieces.map(({ node }) => node) ?? [];
  const isLone = ({ data, target }: Named): boolean =>
    data?.role === 'named' && !ORIGIN.test(target.url);
  // A name counts only where nothing shows what becomes of the path.
  const followed = new Set(all.filter((named) => !isLone(named)).flatMap(piecesOf));
  return all
    .filter((named) => !isLone(named) || !piecesOf(named).some((node) => followed.has(node)))
    .map((named) => onHost(named, context) ?? located(named, context));
}
