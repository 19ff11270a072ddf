// What no-ineffective-shallow reports.
import { leavesPage } from '../checks/shallow';
import { removeFlag } from '../fixes/arguments';
import { approve } from '../fixes/gate';
import { mayWaitFor } from '../sites/reading/run-order';
import { spanOf, writtenEntry, type Node } from '../syntax/ast';
import { member, truthiness } from '../values';
import type { Context } from './context';
import { suggest, type Finding } from './finding';
import { isRouteSite, type Navigation, type Navigations, type RouteSite } from './navigations';

export const isShallow = ({ options }: Navigation, node: Node): boolean =>
  options !== undefined && truthiness(member(options, 'shallow', node)) === true;

function findingAt(site: RouteSite, context: Context, navigations: Navigations): Finding[] {
  const { apps, sites } = context;
  const { node } = site;
  const holder = site.type === 'navigation' ? site.options : node;
  const page = holder && apps.pageAt(node);
  if (!holder || page === undefined) return [];
  const isIneffective = (navigation: Navigation): boolean =>
    navigation.kind === 'navigate' &&
    isShallow(navigation, node) &&
    navigations
      .pairsOf(navigation, node)
      .every(
        ({ value: { href, as } }) =>
          href && apps.at(node).every((app) => leavesPage(href, as, page, app)),
      );

  const readings = navigations.glanceAt(site).some(isIneffective)
    ? navigations.readingsAt(site).filter(({ situation }) => !situation.anyRoundOf)
    : [];
  if (readings.length === 0 || !readings.every(({ navigation }) => isIneffective(navigation)))
    return [];
  // The code may by then run on another page than that of its file.
  const hasMoved = sites.some(
    (other) =>
      other.type === 'navigation' && other.router && other !== site && mayWaitFor(other.node, node),
  );
  if (hasMoved || apps.pagesUsingFile(node).length > 0) return [];

  const flag = writtenEntry(holder, 'shallow');
  const proposal = flag && removeFlag(flag, node);
  const suggestions = suggest('remove', proposal && approve(proposal, node));
  return [{ messageId: 'ineffective', at: spanOf(flag ?? holder), data: { page }, suggestions }];
}

export function shallowFindings(context: Context, navigations: Navigations): Finding[] {
  return context.sites.filter(isRouteSite).flatMap((site) => findingAt(site, context, navigations));
}
