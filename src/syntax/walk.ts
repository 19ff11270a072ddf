import type { Node } from './ast';

const NOT_CHILDREN = new Set(['parent', 'loc', 'range', 'tokens', 'comments', 'extra']);

const isNode = (value: unknown): value is Node =>
  typeof value === 'object' && value !== null && typeof (value as Node).type === 'string';

/** The commonest nodes are listed, without their type arguments: looking through a node's keys is slow. */
function childrenOf(node: Node): readonly (Node | null)[] {
  switch (node.type) {
    case 'Literal':
    case 'JSXIdentifier':
    case 'JSXText':
    case 'TemplateElement':
      return [];
    case 'Identifier':
      return node.typeAnnotation ? [node.typeAnnotation] : [];
    case 'Program':
    case 'BlockStatement':
      return node.body;
    case 'ExpressionStatement':
    case 'JSXExpressionContainer':
      return [node.expression];
    case 'ReturnStatement':
    case 'AwaitExpression':
    case 'UnaryExpression':
      return [node.argument];
    case 'IfStatement':
    case 'ConditionalExpression':
      return [node.test, node.consequent, node.alternate];
    case 'ImportDeclaration':
      return [...node.specifiers, node.source];
    case 'ImportSpecifier':
      return [node.imported, node.local];
    case 'ArrayExpression':
      return node.elements;
    case 'CallExpression':
      return [node.callee, ...node.arguments];
    case 'MemberExpression':
      return [node.object, node.property];
    case 'BinaryExpression':
    case 'LogicalExpression':
      return [node.left, node.right];
    case 'VariableDeclaration':
      return node.declarations;
    case 'VariableDeclarator':
      return [node.id, node.init];
    case 'ObjectExpression':
      return node.properties;
    case 'Property':
      return [node.key, node.value];
    case 'JSXElement':
      return [node.openingElement, ...node.children, node.closingElement];
    case 'JSXOpeningElement':
      return [node.name, ...node.attributes];
    case 'JSXClosingElement':
      return [node.name];
    case 'JSXAttribute':
      return [node.name, node.value];
    default:
      return childrenByKeys(node);
  }
}

function childrenByKeys(node: Node): Node[] {
  const children: Node[] = [];
  for (const key in node) {
    const held: unknown = node[key as keyof Node];
    if (typeof held !== 'object' || held === null || NOT_CHILDREN.has(key)) continue;
    if (isNode(held)) children.push(held);
    else if (Array.isArray(held)) for (const item of held) if (isNode(item)) children.push(item);
  }
  return children;
}

/** Visits nodes in no fixed order, without recursion. `visit` returns false to skip a subtree. */
export function walk(root: Node, visit: (node: Node, parent?: Node) => unknown): void {
  if (visit(root) === false) return;
  const pending = [root];
  for (let node = pending.pop(); node; node = pending.pop())
    for (const child of childrenOf(node))
      if (child && visit(child, node) !== false) pending.push(child);
}

/** Whether a node, or one inside it, passes a test. */
export function containsNode(root: Node, test: (node: Node) => boolean): boolean {
  let isFound = false;
  walk(root, (node) => !(isFound ||= test(node)));
  return isFound;
}

/** Whether the code in a node holds a name, of a variable or a key, that a pattern matches. */
export const containsName = (root: Node, pattern: RegExp): boolean =>
  containsNode(root, (node) => node.type === 'Identifier' && pattern.test(node.name));

/** Where a piece of text stands in another, or in a range of it. */
export function positionsOf(
  part: string,
  text: string,
  [start, end]: readonly [number, number] = [0, text.length],
): number[] {
  const positions: number[] = [];
  const within = text.slice(start, end);
  for (let at = within.indexOf(part); at >= 0; at = within.indexOf(part, at + part.length))
    positions.push(start + at);
  return positions;
}

function holdsAny(positions: readonly number[], [start, end]: readonly [number, number]): boolean {
  let low = 0;
  let high = positions.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((positions[middle] ?? end) < start) low = middle + 1;
    else high = middle;
  }
  return (positions[low] ?? end) < end;
}

/** Visits only the nodes that span one of some ascending positions, which skips most of a tree. */
export function walkAround(
  root: Node,
  positions: readonly number[],
  visit: (node: Node) => void,
): void {
  walk(root, (node) => {
    if (node !== root && !holdsAny(positions, node.range)) return false;
    visit(node);
    return node.type !== 'Identifier';
  });
}
