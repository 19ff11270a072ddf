// Which parts of a value may be routes, and whether other files can say more about them.
import { LIMITS } from '../../limits';
import { isNamed, namesNoDestination } from '../../names';
import { memberPath, unwrap, type Node } from '../../syntax/ast';
import {
  callsIn,
  itemsOf,
  property,
  singlesOf,
  stepsOf,
  type List,
  type ObjectValue,
  type Single,
  type Value,
} from '../../values';
import { isOwnOrigin } from './own-url';
import type { Reader } from './reader';

/** An imported constant, as opposed to what an imported function makes of run-time data. */
const isImportedConstant = (value: Value): boolean =>
  singlesOf(value).some(
    (single) =>
      single.kind === 'unknown' &&
      single.origin.root === 'unread' &&
      callsIn(single.origin).length === 0,
  );

/** Whether other files can say more about a route's path. */
export function mayNeedImports(value: Value): boolean {
  return singlesOf(value).some((single) => {
    if (single.kind === 'unknown') return single.origin.root === 'unread';
    if (single.kind === 'object') {
      const pathname = property(single, 'pathname');
      const isPattern = pathname.kind !== 'text' || pathname.text.includes('[');
      return (
        (pathname.kind !== 'object' && mayNeedImports(pathname)) ||
        (isPattern && isImportedConstant(property(single, 'query')))
      );
    }
    if (single.kind !== 'text') return false;
    for (const [index, { hole, text }] of single.pieces.entries()) {
      if (hole && (index === 0 ? mayNeedImports(hole) : isImportedConstant(hole))) return true;
      if (/[?#]/.test(text)) break;
    }
    return false;
  });
}

/** Whether the way to a function names a link, as `paths.order` and `orderUrl` do. */
export const mayBuildRoute = (way: string): boolean =>
  way.split('.').some((name) => isNamed(name, 'link'));

/** A path, or an import that may be one: a constant, or what a builder returns. */
function mayBeRoute(single: Single): boolean {
  if (single.kind === 'object') return singlesOf(property(single, 'pathname')).some(mayBeRoute);
  if (single.kind === 'text') {
    const start = single.pieces[0]?.hole;
    if (!start) return single.text.startsWith('/');
    return isOwnOrigin(start) || singlesOf(start).some(mayBeRoute);
  }
  if (single.kind !== 'unknown' || single.origin.root !== 'unread') return false;
  return isImportedConstant(single) || mayBuildRoute(stepsOf(single.origin));
}

/** A list, or an object other than a URL object. */
export const holdsRoutes = (single: Single): single is List | ObjectValue =>
  single.kind === 'list' || (single.kind === 'object' && !single.cells.has('pathname'));

/** What may be a route in a value: itself, the items of a list, and what an object's keys call a link. */
export function routesIn(value: Value, depth = 0): Single[] {
  return singlesOf(value).flatMap((single) => {
    if (!holdsRoutes(single)) return mayBeRoute(single) ? single : [];
    if (depth >= LIMITS.memberDepth) return [];
    const members =
      single.kind === 'list'
        ? itemsOf(single).slice(0, LIMITS.alternatives)
        : [...single.cells.keys()]
            .filter((key) => isNamed(key, 'link') && !namesNoDestination(key))
            .map((key) => property(single, key));
    return members.flatMap((each) => routesIn(each, depth + 1));
  });
}

/** Whether an expression may give a route, as far as its own file shows. */
export function mayHoldRoute(wrapped: Node, { local }: Reader): boolean {
  const node = unwrap(wrapped);
  // Going through the items of the loops around it is worth while for a spread item and its links.
  const isOfItem =
    wrapped.parent?.type === 'JSXSpreadAttribute' || isNamed(memberPath(node) ?? '', 'link');
  const values = isOfItem ? local.evaluateInRounds(node) : [local.evaluate(node)];
  return values.some((value) => routesIn(value).length > 0);
}
