// A correction is offered as an edit only if the whole navigation is right after it.
import type { NavigationFault } from '../checks/navigation';
import { missingParameters } from '../checks/target';
import { approve, type Rewrite } from '../fixes/gate';
import {
  renameInQueryObject,
  renameInQueryString,
  renamedParameters,
  spreadCurrentQuery,
} from '../fixes/query-edits';
import { changesFor } from '../fixes/text-edits';
import { closestFit } from '../routes/closest';
import { splitUrl } from '../routes/url';
import type { Pair, WrittenTarget } from '../sites/reading/targets';
import type { Node } from '../syntax/ast';
import type { Context } from './context';
import { suggest } from './finding';
import type { RouteSite } from './navigations';
import type { Mistake } from './reporter';

interface FaultyPair {
  readonly pair: Pair;
  /** The half that is at fault. */
  readonly target: WrittenTarget;
  readonly fault: NavigationFault;
  readonly site: RouteSite;
  readonly check: (pair: Pair) => NavigationFault | undefined;
}

type Corrected = Pick<Mistake, 'fault' | 'alongside' | 'suggestions'>;

/** The same typo often stands in `as` too. */
function followWithAs(
  as: Pair['as'],
  href: string,
  site: Node,
): { as: Pair['as']; rewrites: Rewrite[] } {
  if (typeof as !== 'object' || !as.text || !as.url.startsWith('/')) return { as, rewrites: [] };
  const { path, suffix } = splitUrl(as.url);
  const fit = closestFit(splitUrl(href).path, path) ?? path;
  const changes = fit === path ? undefined : changesFor(as.text, fit + suffix, site);
  if (!changes) return { as, rewrites: [] };
  return {
    as: { ...as, url: fit + suffix },
    rewrites: [{ text: as.text, changes, site, isTypo: true }],
  };
}

function correctHref({ pair, target, fault, site, check }: FaultyPair, closest: string): Corrected {
  const names = renamedParameters(target.url, closest);
  const url = renameInQueryString(closest, names);
  const renames = renameInQueryObject(target, site.node, names);
  const filled = [...renames.keys()].map((name): [string, boolean] => [name, true]);
  const query = target.query && {
    ...target.query,
    keys: new Map([...target.query.keys, ...filled]),
  };
  const { as, rewrites } = followWithAs(pair.as, url, site.node);
  const isRight = !check({ href: { ...target, url, query }, as });
  return {
    fault: { ...fault, closest: url },
    alongside: isRight
      ? { rewrites, edits: [...renames.values()], drops: [...names.keys()] }
      : 'refused',
  };
}

export function correct(faulty: FaultyPair, { apps }: Context): Corrected {
  const { pair, target, fault, site, check } = faulty;
  const { closest } = fault;
  if (closest !== undefined && !fault.inAs) return correctHref(faulty, closest);
  if (closest !== undefined)
    return {
      fault,
      alongside: check({ ...pair, as: { ...target, url: closest } }) ? 'refused' : undefined,
    };

  const lacksValues = fault.problem === 'missingParams' || fault.problem === 'droppedParams';
  const page = lacksValues ? apps.pageAt(site.node) : undefined;
  const isOwnPage =
    page !== undefined && page === fault.data?.pattern && site.type === 'navigation';
  const edit = isOwnPage
    ? spreadCurrentQuery(target, site, missingParameters(page, target))
    : undefined;
  return {
    fault,
    suggestions: suggest('spreadQuery', edit && approve({ edits: [edit] }, site.node)),
  };
}
