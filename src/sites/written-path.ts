import { plainString, unwrap, type Node } from '../syntax/ast';

/** Whether an expression is a string or a template that starts with a slash. */
export function startsLikePath(wrapped: Node): boolean {
  const node = unwrap(wrapped);
  const start = node.type === 'TemplateLiteral' ? node.quasis[0]?.value.cooked : plainString(node);
  return start?.startsWith('/') === true;
}
