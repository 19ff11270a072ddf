import type { TSESTree } from '@typescript-eslint/utils';
import type { Span } from '../span';
import type { Exports } from './exports';

export type Node = TSESTree.Node;
export type FunctionNode =
  TSESTree.FunctionDeclaration | TSESTree.FunctionExpression | TSESTree.ArrowFunctionExpression;

export type Call = TSESTree.CallExpression | TSESTree.NewExpression;

export interface SourceFile {
  readonly path: string;
  readonly text: string;
  readonly program: TSESTree.Program;
  exports?: Exports;
  specifiers?: string[];
}

// What is learnt of a file hangs on its own tree. In a WeakMap it would point back at its key, and
// the garbage collector would then carry every linted tree into old space.
const FILE = Symbol('file');

type Root = Node & { [FILE]?: SourceFile };

/** Makes a file findable from its nodes, each of which must already know its `parent`. */
export function registerFile(path: string, text: string, program: TSESTree.Program): SourceFile {
  const known = (program as Root)[FILE];
  if (known?.path === path) return known;
  const file: SourceFile = { path, text, program };
  Object.defineProperty(program, FILE, { value: file, configurable: true });
  return file;
}

export function fileOf(node: Node): SourceFile {
  let root: Root = node;
  while (root.parent) root = root.parent;
  const file = root[FILE];
  if (!file) throw new Error('The node belongs to no registered file.');
  return file;
}

export const spanOf = (node: Node): Span => ({ file: fileOf(node).path, range: node.range });

export const sourceOf = (node: Node): string => fileOf(node).text.slice(...node.range);

export const isFunction = (node: Node): node is FunctionNode =>
  node.type === 'ArrowFunctionExpression' ||
  node.type === 'FunctionExpression' ||
  node.type === 'FunctionDeclaration';

export const isClass = (node: Node): node is TSESTree.ClassDeclaration | TSESTree.ClassExpression =>
  node.type === 'ClassDeclaration' || node.type === 'ClassExpression';

export function enclosingFunction(node: Node): FunctionNode | undefined {
  let current = node.parent;
  while (current && !isFunction(current)) current = current.parent;
  return current ?? undefined;
}

export function isWithin(node: Node, ancestor: Node): boolean {
  let current: Node | undefined = node;
  while (current && current !== ancestor) current = current.parent;
  return current === ancestor;
}

const WRAPPERS = new Set([
  'ChainExpression',
  'ParenthesizedExpression',
  'JSXExpressionContainer',
  'TSAsExpression',
  'TSInstantiationExpression',
  'TSNonNullExpression',
  'TSSatisfiesExpression',
  'TSTypeAssertion',
  'TypeCastExpression',
]);

/** Casts and the like: nodes whose value is that of their `expression`. */
export const isWrapper = (node: Node): node is Node & { expression: Node } =>
  WRAPPERS.has(node.type);

export function unwrap(node: Node): Node {
  let current = node;
  while (isWrapper(current)) current = current.expression;
  return current;
}

/** The outermost cast around a node, or the node itself. */
export function withWrappers(node: Node): Node {
  let current = node;
  while (current.parent && isWrapper(current.parent)) current = current.parent;
  return current;
}

/** The text of a string literal, or of a template with no expression in it. */
export function plainString(node: Node): string | undefined {
  if (node.type === 'Literal') return typeof node.value === 'string' ? node.value : undefined;
  if (node.type !== 'TemplateLiteral' || node.expressions.length > 0) return undefined;
  return node.quasis[0]?.value.cooked ?? undefined;
}

/** The key of `a.b`, `a['b']` or `{ b: … }`, when it is written out. */
export function writtenKey(
  node: TSESTree.MemberExpression | TSESTree.Property,
): string | undefined {
  const key = node.type === 'Property' ? node.key : node.property;
  if (!node.computed && key.type === 'Identifier') return key.name;
  if (key.type === 'Literal' && typeof key.value === 'number') return String(key.value);
  return plainString(key);
}

/** The last property of an object literal that is written with this key. */
export function writtenProperty(object: Node, key: string): TSESTree.Property | undefined {
  if (object.type !== 'ObjectExpression') return undefined;
  let found: TSESTree.Property | undefined;
  for (const property of object.properties) {
    if (property.type === 'Property' && writtenKey(property) === key) found = property;
  }
  return found;
}

/** `a`, `a.b.c` or `this.a` as dotted text. */
export function memberPath(wrapped: Node): string | undefined {
  const node = unwrap(wrapped);
  if (node.type === 'Identifier' || node.type === 'JSXIdentifier') return node.name;
  if (node.type === 'ThisExpression') return 'this';
  if (node.type !== 'MemberExpression' && node.type !== 'JSXMemberExpression') return undefined;
  const key = node.type === 'MemberExpression' ? writtenKey(node) : node.property.name;
  const object = key === undefined ? undefined : memberPath(node.object);
  return object && `${object}.${key ?? ''}`;
}

/** The name a function or method is called by. */
export function calleeName(call: Call): string {
  const callee = unwrap(call.callee);
  if (callee.type === 'Identifier') return callee.name;
  return (callee.type === 'MemberExpression' ? writtenKey(callee) : undefined) ?? '';
}

/** The two halves of `object.method(…)`. */
export function methodCall(node: Node): { object: Node; method: string } | undefined {
  const callee = node.type === 'CallExpression' ? unwrap(node.callee) : undefined;
  if (callee?.type !== 'MemberExpression') return undefined;
  return { object: callee.object, method: writtenKey(callee) ?? '' };
}

/** Whether an element's name is an HTML tag's and not a variable's. */
export const isTagName = (name: Node): boolean =>
  name.type === 'JSXIdentifier' && /^[a-z]/.test(name.name);

export const attributeName = (attribute: Node): string | undefined =>
  attribute.type === 'JSXAttribute' && attribute.name.type === 'JSXIdentifier'
    ? attribute.name.name
    : undefined;

/** The last attribute of an element, or property of an object literal, that is written with this key. */
export function writtenEntry(
  holder: Node,
  key: string,
): TSESTree.JSXAttribute | TSESTree.Property | undefined {
  if (holder.type !== 'JSXOpeningElement') return writtenProperty(unwrap(holder), key);
  return holder.attributes
    .filter((each): each is TSESTree.JSXAttribute => attributeName(each) === key)
    .pop();
}

export const nameOf = (node: TSESTree.Identifier | TSESTree.StringLiteral): string =>
  node.type === 'Identifier' ? node.name : node.value;
