import type { TSESTree } from '@typescript-eslint/utils';
import { isFunction, methodCall, type FunctionNode, type Node } from './ast';

/** Methods whose callback only answers a question about each item. */
export const SEARCHING_METHODS = new Set(
  'filter some every find findIndex findLast findLastIndex'.split(' '),
);
/** Methods whose callback gets each item, its index and the list. */
export const ITERATING_METHODS = new Set([...SEARCHING_METHODS, 'map', 'flatMap', 'forEach']);

/** Code that runs once for each item of a list, or for each key of an object. */
export interface Loop {
  readonly node: FunctionNode | TSESTree.ForOfStatement | TSESTree.ForInStatement;
  readonly subject: Node;
}

function loopOver(body: Node, node: Node): Loop | undefined {
  if (node.type === 'ForOfStatement' || node.type === 'ForInStatement')
    return node.body === body ? { node, subject: node.right } : undefined;
  if (node.type !== 'CallExpression' || node.arguments[0] !== body || !isFunction(body))
    return undefined;
  const call = methodCall(node);
  return call && ITERATING_METHODS.has(call.method)
    ? { node: body, subject: call.object }
    : undefined;
}

/** The loops between `outermost` and a node, from the outside in. */
export function loopsAround(inner: Node, outermost?: Node): Loop[] {
  const loops: Loop[] = [];
  for (let node = inner; node.parent && node !== outermost; node = node.parent) {
    const loop = loopOver(node, node.parent);
    if (loop) loops.unshift(loop);
  }
  return loops;
}
