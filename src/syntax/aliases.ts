// Backwards from a name to the code that gave it its value.
import { LIMITS } from '../limits';
import { isFunction, unwrap, writtenKey, type FunctionNode, type Node } from './ast';
import { findBinding, isReassigned } from './scope';

/** The expression or function behind casts and plain aliases, or the name in a pattern that ends the trail. */
export function followAliases(wrapped: Node): Node {
  let node = unwrap(wrapped);
  for (let hops = 0; node.type === 'Identifier' && hops < LIMITS.aliases; hops++) {
    const binding = findBinding(node.name, node);
    if (!binding || isReassigned(binding)) break;
    const { id, kind, declaration } = binding;
    if (kind === 'function') return declaration;
    if (declaration.type !== 'VariableDeclarator' || declaration.id !== id || !declaration.init)
      return id;
    node = unwrap(declaration.init);
  }
  return node;
}

/** What a variable that is assigned again starts with. */
export function firstValueOf(node: Node): Node | undefined {
  const binding = node.type === 'Identifier' ? findBinding(node.name, node) : undefined;
  if (!binding || !isReassigned(binding)) return undefined;
  const { id, declaration } = binding;
  return declaration.type === 'VariableDeclarator' && declaration.id === id
    ? (declaration.init ?? undefined)
    : undefined;
}

/** The function of this file that an expression names. */
export function localFunction(node: Node): FunctionNode | undefined {
  const found = followAliases(node);
  return isFunction(found) ? found : undefined;
}

export interface MemberRead {
  readonly key: string;
  /** An expression or, where none stands for the object, the pattern that destructures it. */
  readonly object: Node;
}

/** The member that an expression reads: directly, by destructuring, or before a fallback. */
export function memberReadBy(expression: Node): MemberRead | undefined {
  let node = followAliases(expression);
  for (let hops = 0; node.type === 'LogicalExpression' && node.operator !== '&&'; hops++) {
    if (hops === LIMITS.aliases) return undefined;
    node = followAliases(node.left);
  }
  if (node.type === 'MemberExpression') {
    const key = writtenKey(node);
    return key === undefined ? undefined : { key, object: node.object };
  }
  if (node.type !== 'Identifier' && node.type !== 'ObjectPattern') return undefined;

  const hasDefault = node.parent.type === 'AssignmentPattern' && node.parent.left === node;
  const entry = hasDefault ? node.parent : node;
  const holder = entry.parent;
  const pattern = holder?.type === 'Property' ? holder.parent : holder;
  if (pattern?.type !== 'ObjectPattern' && pattern?.type !== 'ArrayPattern') return undefined;
  const key =
    pattern.type === 'ArrayPattern'
      ? String(pattern.elements.findIndex((element) => element === entry))
      : holder?.type === 'Property' && writtenKey(holder);
  const init = pattern.parent.type === 'VariableDeclarator' ? pattern.parent.init : null;
  return key ? { key, object: init ?? pattern } : undefined;
}
