// The code of a wrapper that its routes can get to. Most of a large component never sees them.
import type { TSESTree } from '@typescript-eslint/utils';
import { isFunction, type Node } from '../../syntax/ast';
import { nodesReachedFrom, usesOfName } from '../../syntax/holders';
import { patternNames } from '../../syntax/scope';
import { walk } from '../../syntax/walk';

/** Where a function reads those of its parameters that may hold a route, or a class its props. */
function entriesOf(owner: Node, mayHold: (id: TSESTree.Identifier) => boolean): Node[] {
  if (isFunction(owner))
    return owner.params.flatMap(patternNames).filter(mayHold).flatMap(usesOfName);
  const entries: Node[] = [];
  walk(owner, (node) => node.type !== 'ThisExpression' || entries.push(node));
  return entries;
}

export const nodesOnTrail = (
  owner: Node,
  mayHold: (id: TSESTree.Identifier) => boolean,
): Set<Node> => nodesReachedFrom(entriesOf(owner, mayHold), owner, mayHold);
