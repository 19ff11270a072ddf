import { plainString, unwrap, type Node } from '../../syntax/ast';

/** The text that a string, a template or a sum is written to start with. */
export function writtenStart(wrapped: Node): string {
  let node = unwrap(wrapped);
  while (node.type === 'BinaryExpression' && node.operator === '+') node = unwrap(node.left);
  return (node.type === 'TemplateLiteral' ? node.quasis[0]?.value.cooked : plainString(node)) ?? '';
}

export const startsLikePath = (node: Node): boolean => writtenStart(node).startsWith('/');
