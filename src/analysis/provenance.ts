// Which part of the code at a site gave a value.
import { LIMITS } from '../limits';
import { isWithin, unwrap, writtenProperty, type Node } from '../syntax/ast';
import {
  itemsOf,
  property,
  singlesOf,
  type Evaluator,
  type List,
  type ObjectValue,
  type Value,
} from '../values';

/** Members are worked out one by one, so those behind the first that passes cost nothing. */
export const someMember = (
  container: List | ObjectValue,
  test: (member: Value) => boolean,
): boolean =>
  container.kind === 'list'
    ? itemsOf(container).some(test)
    : [...container.cells.keys()].some((key) => test(property(container, key)));

/** Whether a value, or a member of it, is made of one of these literals or objects. */
export function holds(value: Value, sources: ReadonlySet<Node>, depth = 0): boolean {
  return singlesOf(value).some((single) => {
    if (single.kind === 'unknown') return sources.has(single.node);
    if (single.kind === 'function') return [...sources].some((node) => isWithin(node, single.node));
    if (single.kind === 'text') return single.pieces.some(({ node }) => sources.has(node));
    if ((single.kind !== 'object' && single.kind !== 'list') || depth > LIMITS.memberDepth)
      return false;
    if (sources.has(single.node)) return true;
    return someMember(single, (member) => holds(member, sources, depth + 1));
  });
}

function partsOf(node: Node): Node[] {
  if (node.type === 'ConditionalExpression') return [node.consequent, node.alternate];
  if (node.type === 'JSXOpeningElement')
    return node.attributes.flatMap((each) =>
      each.type === 'JSXSpreadAttribute' ? each.argument : [],
    );
  const pathname = writtenProperty(node, 'pathname');
  return pathname ? [pathname.value] : [];
}

/** The smallest part of one of `candidates` whose value comes from `source`. */
export function narrow(
  candidates: readonly Node[],
  source: Node,
  evaluator: Evaluator,
): Node | undefined {
  const sources = new Set([source]);
  const found = candidates.map(unwrap).find((node) => holds(evaluator.evaluate(node), sources));
  return found && (narrow(partsOf(found), source, evaluator) ?? found);
}
