// What no-overwritten-navigation reports.
import { cancels, type RouterCall } from '../checks/router-call';
import { LIMITS } from '../limits';
import { certainlyFollows } from '../sites/reading/run-order';
import type { NavigationSite } from '../sites/site';
import { enclosingFunction, spanOf, type Node } from '../syntax/ast';
import type { Context } from './context';
import type { Finding } from './finding';
import type { Navigations } from './navigations';
import { isShallow } from './shallow-findings';

function describe(site: NavigationSite, navigations: Navigations): RouterCall {
  const glance = navigations.glanceAt(site);
  return {
    method: site.router?.key ?? '',
    targets: glance
      .flatMap((each) => navigations.pairsOf(each, site.node))
      .map(({ value }) => value.href),
    isShallow: glance.every((each) => isShallow(each, site.node)),
  };
}

export function overwrittenFindings({ sites, apps }: Context, navigations: Navigations): Finding[] {
  const findings: Finding[] = [];
  const callsIn = new Map<Node | undefined, NavigationSite[]>();
  /** Calls that cancel an earlier one. A run of several is reported once. */
  const cancelling = new Set<NavigationSite>();
  for (const site of sites) {
    if (site.type !== 'navigation' || !site.router || site.kind !== 'navigate') continue;
    const { node, router } = site;
    const owner = enclosingFunction(node);
    const earlier = callsIn.get(owner) ?? [];
    callsIn.set(owner, [site, ...earlier.slice(0, LIMITS.neighbours)]);
    const first = earlier.find((each) => certainlyFollows(each.node, node));
    if (!first || !cancels(describe(site, navigations), describe(first, navigations))) continue;
    cancelling.add(site);
    if (cancelling.has(first) || apps.at(node).length === 0) continue;
    const data = { method: router.key, line: String(first.node.loc.start.line) };
    findings.push({ messageId: 'overwritten', at: spanOf(node), data });
  }
  return findings;
}
