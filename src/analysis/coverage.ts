// How many routes a file has checked, and which places could not be read.
import { channelOf } from '../checks/route';
import { ANY_HOLE } from '../holes';
import type { Site } from '../sites/site';
import type { Span } from '../span';
import { spanOf, writtenEntry } from '../syntax/ast';
import { isUnset } from '../values';
import { countAssets } from './asset-findings';
import { sitesInApps, targetsOf } from './code-references';
import { glanceAtComparison } from './comparison-findings';
import type { Context } from './context';
import { DataEntries } from './data-entries';
import type { Navigations } from './navigations';
import type { Coverage } from './reference';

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
