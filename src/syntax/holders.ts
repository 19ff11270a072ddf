// Forwards from some code to the names that may come to hold its value.
import type { TSESTree } from '@typescript-eslint/utils';
import type { Node } from './ast';
import { findBinding, patternNames, referencesTo } from './scope';

/** The patterns that come to hold the value of a node, or its items. */
function patternsGiven(node: Node): readonly (Node | null)[] {
  const { parent } = node;
  if (node.type === 'FunctionDeclaration' || node.type === 'TSEnumDeclaration') return [node.id];
  if (parent?.type === 'AssignmentPattern') return [parent.left];
  if (parent?.type === 'ObjectPattern') return [node];
  if (parent?.type === 'VariableDeclarator' && parent.init === node) return [parent.id];
  if (parent?.type === 'ForOfStatement' && parent.left.type === 'VariableDeclaration')
    return parent.left.declarations.map(({ id }) => id);
  const callback =
    parent?.type === 'CallExpression' && parent.callee === node && parent.arguments[0];
  return callback && 'params' in callback ? callback.params : [];
}

export const holdersOf = (node: Node): TSESTree.Identifier[] =>
  patternsGiven(node).flatMap(patternNames);

export function usesOfName(id: TSESTree.Identifier): readonly Node[] {
  const binding = findBinding(id.name, id);
  return binding ? referencesTo(binding) : [];
}

/** The nodes of a function that lie around some uses, or around those of a name that `mayHold` their value. */
export function nodesReachedFrom(
  starts: readonly Node[],
  owner: Node,
  mayHold: (id: TSESTree.Identifier) => boolean,
): Set<Node> {
  const nodes = new Set<Node>();
  const holders = new Set<Node>();
  const uses = new Set(starts);
  for (const use of uses)
    for (
      let node: Node | undefined = use;
      node && node !== owner && !nodes.has(node);
      node = node.parent
    ) {
      nodes.add(node);
      for (const id of holdersOf(node)) {
        if (!holders.has(id) && mayHold(id)) for (const next of usesOfName(id)) uses.add(next);
        holders.add(id);
      }
    }
  return nodes;
}
