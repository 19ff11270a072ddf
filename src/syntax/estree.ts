// Makes a tree of Babel's into ESTree, as ESLint's parsers give it. Babel's own `estree` plugin redefines
// a property of every position, and so takes nearly as long again as the parse.

/** What is read or written of the nodes that differ. */
export interface BabelNode {
  [key: string]: unknown;
  type: string;
  range: [number, number];
  extra?: { raw?: string; expressionValue?: string; parenthesized?: boolean };
}

const FUNCTION_KEYS = [
  'id',
  'generator',
  'async',
  'params',
  'body',
  'returnType',
  'typeParameters',
];

const LINK_KEYS = [
  'object',
  'property',
  'computed',
  'callee',
  'arguments',
  'optional',
  'typeArguments',
  'typeParameters',
];

const partOf = ({ loc, range }: BabelNode, type: string): BabelNode => ({ type, loc, range });

/** Code asks whether a node has a key, so one that no longer applies must go. */
function drop(node: BabelNode, keys: readonly string[]): void {
  for (const key of keys) Reflect.deleteProperty(node, key);
}

function toLiteral(node: BabelNode, text: string): void {
  node.type = 'Literal';
  node.raw = node.extra?.raw ?? text.slice(...node.range);
  node.value ??= null;
  node.extra = undefined;
}

/** A method is a key, and a function that starts at its parameters. */
function toMethod(node: BabelNode, type: string, text: string): void {
  const value = partOf(node, 'FunctionExpression');
  const start = (node.typeParameters as BabelNode | undefined)?.range[0];
  value.range = [start ?? text.indexOf('(', (node.key as BabelNode).range[1]), node.range[1]];
  for (const key of FUNCTION_KEYS) value[key] = node[key];
  drop(node, FUNCTION_KEYS);
  Object.assign(node, { type, value });
}

const nextLink = (node: BabelNode): BabelNode =>
  (node.object ?? node.callee ?? node.expression) as BabelNode;

function endsChain(node: BabelNode): boolean {
  if (node.type !== 'TSNonNullExpression') return node.type.startsWith('Optional');
  return !nextLink(node).extra?.parenthesized && endsChain(nextLink(node));
}

/** Babel marks each link of `a?.b.c`, and ESTree wraps them all. */
function toChain(node: BabelNode): void {
  const expression = { ...node };
  for (let link = expression; endsChain(link); link = nextLink(link)) {
    link.type = link.type.replace('Optional', '');
    if (nextLink(link).extra?.parenthesized) break;
  }
  drop(node, LINK_KEYS);
  Object.assign(node, { type: 'ChainExpression', expression });
}

function inlineDirectives(node: BabelNode): void {
  const directives = node.directives as BabelNode[];
  if (directives.length === 0) return;
  const statements = directives.map((directive) => {
    const expression = directive.value as BabelNode;
    const statement = { ...partOf(directive, 'ExpressionStatement'), directive: expression.value };
    Object.assign(expression, { type: 'StringLiteral', value: expression.extra?.expressionValue });
    return { ...statement, expression };
  });
  Object.assign(node, { body: [...statements, ...(node.body as BabelNode[])], directives: [] });
}

function toExportAll(node: BabelNode): void {
  const [only, other] = node.specifiers as BabelNode[];
  if (only?.type === 'ExportNamespaceSpecifier' && !other)
    Object.assign(node, { type: 'ExportAllDeclaration', exported: only.exported, specifiers: [] });
}

/** Changes one node in place. Its children must come after it. */
export function toEstree(node: BabelNode, text: string): void {
  switch (node.type) {
    case 'StringLiteral':
    case 'NumericLiteral':
    case 'BooleanLiteral':
    case 'NullLiteral':
      return toLiteral(node, text);
    case 'RegExpLiteral':
      node.regex = { pattern: node.pattern, flags: node.flags };
      return toLiteral(node, text);
    case 'BigIntLiteral':
      [node.bigint, node.value] = [node.value, null];
      return toLiteral(node, text);
    case 'JSXText':
      node.raw = node.extra?.raw;
      node.extra = undefined;
      return;
    case 'ArrowFunctionExpression':
      node.expression = (node.body as BabelNode).type !== 'BlockStatement';
      return;
    case 'ObjectProperty':
      node.type = 'Property';
      node.kind = 'init';
      return;
    case 'ObjectMethod':
      if (node.kind === 'method') node.kind = 'init';
      return toMethod(node, 'Property', text);
    case 'ClassMethod':
    case 'ClassPrivateMethod':
      return toMethod(node, 'MethodDefinition', text);
    case 'ClassProperty':
    case 'ClassPrivateProperty':
      node.type = 'PropertyDefinition';
      return;
    case 'ClassAccessorProperty':
      node.type = 'AccessorProperty';
      return;
    case 'PrivateName':
      Object.assign(node, {
        type: 'PrivateIdentifier',
        name: (node.id as BabelNode).name,
      });
      drop(node, ['id']);
      return;
    case 'OptionalMemberExpression':
    case 'OptionalCallExpression':
    case 'TSNonNullExpression':
      if (endsChain(node)) toChain(node);
      return;
    case 'Program':
    case 'BlockStatement':
      return inlineDirectives(node);
    case 'ExportNamedDeclaration':
      return toExportAll(node);
  }
}
