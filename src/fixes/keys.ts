// Suggestions that give a key another name.
import type { TSESTree } from '@typescript-eslint/utils';
import { fileOf } from '../syntax/ast';
import {
  insertAt,
  isIdentifierName,
  keyCode,
  quoteNear,
  quoted,
  replaceNode,
  type Edit,
} from './code-text';

/** Gives a property another key and keeps its value, in an object or in a pattern. */
export function renameKey(property: TSESTree.Property, name: string): Edit {
  const key = property.computed
    ? quoted(name, quoteNear(property.key))
    : keyCode(name, quoteNear(property.key));
  return property.shorthand
    ? insertAt(property.range[0], `${key}: `)
    : replaceNode(property.key, key);
}

export function renameMember(node: TSESTree.MemberExpression, name: string): Edit {
  const literal = quoted(name, quoteNear(node.property));
  if (node.computed) return replaceNode(node.property, literal);
  if (isIdentifierName(name)) return replaceNode(node.property, name);
  const dot = fileOf(node).text.lastIndexOf('.', node.property.range[0]);
  return { range: [node.optional ? dot + 1 : dot, node.range[1]], text: `[${literal}]` };
}
