// Each route that a file names, whether it is right or wrong.
import { routesAt } from '../checks/served';
import { locate } from '../checks/target';
import type { Route } from '../manifest/route';
import type { Site } from '../sites/site';
import type { Node } from '../syntax/ast';
import { glanceAtComparison } from './comparison-findings';
import type { Context } from './context';
import { attempt } from './finding';
import type { Navigations } from './navigations';

export interface Reference {
  readonly kind: 'navigation' | 'comparison';
  readonly node: Node;
  /** Undefined for a value that could not be read. */
  readonly url: string | undefined;
  /** The route files that it may lead to. */
  readonly routes: readonly Route[];
}

function urlsAt(site: Site, context: Context, navigations: Navigations): (string | undefined)[] {
  if (site.type === 'data') return [];
  if (site.type === 'comparison') return glanceAtComparison(site, context).map(({ text }) => text);
  return navigations
    .readingsAt(site)
    .filter(({ situation }, _, all) => !situation.anyRoundOf || all.length === 1)
    .flatMap(({ navigation }) => navigations.pairsOf(navigation, site.node))
    .map(({ value }) => value.href?.url);
}

export const referencesIn = (context: Context, navigations: Navigations): Reference[] =>
  context.sites.flatMap((site) =>
    attempt(() =>
      [...new Set(urlsAt(site, context, navigations))].map((url): Reference => {
        const { node } = site;
        const path =
          url === undefined ? undefined : locate({ url }, context.apps.pageAt(node))?.path;
        const routes =
          path === undefined ? [] : context.apps.at(node).flatMap((app) => routesAt(path, app));
        return { kind: site.type === 'comparison' ? site.type : 'navigation', node, url, routes };
      }),
    ),
  );
