// Which part of the code at a site gave a value.
import { LIMITS } from '../limits';
import { exportOf } from '../libraries';
import { enclosingFunction, isWithin, unwrap, writtenProperty, type Node } from '../syntax/ast';
import { loopsAround } from '../syntax/loops';
import { findBinding } from '../syntax/scope';
import { itemsOf, property, singlesOf, type Evaluator, type Value } from '../values';

/** Whether a value, or a member of it, is made of one of these literals or objects. */
export function holds(value: Value, sources: ReadonlySet<Node>, depth = 0): boolean {
  return singlesOf(value).some((single) => {
    if (single.kind === 'unknown') return sources.has(single.node);
    if (single.kind === 'function') return [...sources].some((node) => isWithin(node, single.node));
    if (single.kind === 'text') return single.pieces.some(({ node }) => sources.has(node));
    if ((single.kind !== 'object' && single.kind !== 'list') || depth > LIMITS.memberDepth)
      return false;
    if (sources.has(single.node)) return true;
    const members =
      single.kind === 'list'
        ? itemsOf(single)
        : [...single.cells.keys()].map((key) => property(single, key));
    return members.some((member) => holds(member, sources, depth + 1));
  });
}

/** Whether a name that a wrapper declares may give one of these, at once or through a call or a member. */
export function mayGive(
  id: Node,
  owner: Node,
  evaluator: Evaluator,
  sources: ReadonlySet<Node>,
): boolean {
  // Its value may differ from one call or round to the next.
  if (enclosingFunction(id) !== owner || loopsAround(id, owner).length > 0 || isLoopVariable(id))
    return true;
  return singlesOf(evaluator.evaluate(id)).some((single) => {
    if (single.kind === 'unknown')
      return sources.has(single.node) || exportOf(single) !== undefined;
    if (single.kind === 'list') return single.items.length > 0;
    if (single.kind === 'object') return single.cells.size > 0;
    return single.kind === 'function' || holds(single, sources);
  });
}

function isLoopVariable(id: Node): boolean {
  const declaration = id.type === 'Identifier' ? findBinding(id.name, id)?.declaration : undefined;
  return declaration?.type === 'VariableDeclarator' && !declaration.init;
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
