// Other files have no ESLint scope manager, and the parsers' managers disagree on enums and JSX.
// Names are therefore resolved from the tree, one scope at a time and only when asked.
import type { TSESTree } from '@typescript-eslint/utils';
import { fileOf, isFunction, isTagName, isWrapper, nameOf, type Node } from './ast';
import type { Use } from './flow';
import { positionsOf, walkAround } from './walk';

export interface Binding {
  readonly id: TSESTree.Identifier;
  readonly kind: 'const' | 'variable' | 'parameter' | 'function' | 'import' | 'enum' | 'other';
  /** The declarator, the function (for its parameters too), the import specifier or the enum. */
  readonly declaration: Node;
  readonly scope: Node;
  /** Declared more than once, as `var` allows. */
  redeclared?: boolean;
  references?: Node[];
  /** Where its value ends up, once that has been asked. */
  uses?: readonly Use[] | 'too many';
}

type Bindings = Map<string, Binding>;

const SCOPES = new Set([
  'Program',
  'BlockStatement',
  'StaticBlock',
  'TSModuleBlock',
  'SwitchStatement',
  'ForStatement',
  'ForInStatement',
  'ForOfStatement',
  'CatchClause',
  'FunctionDeclaration',
  'FunctionExpression',
  'ArrowFunctionExpression',
]);

export function patternNames(pattern: Node | null): TSESTree.Identifier[] {
  switch (pattern?.type) {
    case 'Identifier':
      return [pattern];
    case 'ObjectPattern':
      return pattern.properties.flatMap(patternNames);
    case 'ArrayPattern':
      return pattern.elements.flatMap(patternNames);
    case 'Property':
      return patternNames(pattern.value);
    case 'RestElement':
      return patternNames(pattern.argument);
    case 'AssignmentPattern':
      return patternNames(pattern.left);
    case 'TSParameterProperty':
      return patternNames(pattern.parameter);
    default:
      return [];
  }
}

/** The statements directly inside a statement or scope. */
function innerStatements(node: Node): readonly (Node | null)[] {
  switch (node.type) {
    case 'Program':
    case 'BlockStatement':
    case 'StaticBlock':
    case 'TSModuleBlock':
      return node.body;
    case 'SwitchStatement':
      return node.cases.flatMap((clause) => clause.consequent);
    case 'IfStatement':
      return [node.consequent, node.alternate];
    case 'TryStatement':
      return [node.block, node.handler?.body ?? null, node.finalizer];
    case 'ForStatement':
      return [node.init, node.body];
    case 'ForInStatement':
    case 'ForOfStatement':
      return [node.left, node.body];
    case 'WhileStatement':
    case 'DoWhileStatement':
    case 'LabeledStatement':
      return [node.body];
    default:
      return [];
  }
}

function collectBindings(scope: Node): Bindings {
  const bindings: Bindings = new Map();
  const declare = (pattern: Node | null, kind: Binding['kind'], declaration: Node): void => {
    for (const id of patternNames(pattern)) {
      const earlier = bindings.get(id.name);
      if (earlier) earlier.redeclared = true;
      else bindings.set(id.name, { id, kind, declaration, scope });
    }
  };
  const holdsVars = isFunction(scope) || scope.type === 'Program';
  const declareIn = (statement: Node | null, direct: boolean): void => {
    if (!statement || statement.type === 'ExpressionStatement') return;
    const { type } = statement;
    if (type === 'VariableDeclaration') {
      if (statement.kind === 'var' ? !holdsVars : !direct) return;
      const kind = statement.kind === 'const' ? 'const' : 'variable';
      for (const declarator of statement.declarations) declare(declarator.id, kind, declarator);
    } else if (type === 'ExportNamedDeclaration' || type === 'ExportDefaultDeclaration') {
      declareIn(statement.declaration, direct);
    } else if (type === 'ImportDeclaration') {
      for (const specifier of statement.specifiers) declare(specifier.local, 'import', specifier);
    } else if (type === 'FunctionDeclaration' || type === 'TSEnumDeclaration') {
      const kind = type === 'FunctionDeclaration' ? 'function' : 'enum';
      if (direct) declare(statement.id, kind, statement);
    } else if (type === 'ClassDeclaration' || type === 'TSImportEqualsDeclaration') {
      if (direct) declare(statement.id, 'other', statement);
    } else if (holdsVars) {
      for (const inner of innerStatements(statement)) declareIn(inner, false);
    }
  };

  if (isFunction(scope)) {
    for (const parameter of scope.params) declare(parameter, 'parameter', scope);
    declareIn(scope.body, false);
    const ownName = scope.type === 'FunctionExpression' ? scope.id : null;
    if (ownName && !bindings.has(ownName.name)) declare(ownName, 'function', scope);
  } else if (scope.type === 'CatchClause') {
    declare(scope.param, 'other', scope);
  } else {
    for (const statement of innerStatements(scope)) declareIn(statement, true);
  }
  return bindings;
}

/** Kept on the tree, for the reason that its file is. */
const BINDINGS = Symbol('bindings');

function bindingsOf(scope: Node & { [BINDINGS]?: Bindings }): Bindings {
  const known = scope[BINDINGS];
  if (known) return known;
  const value = collectBindings(scope);
  Object.defineProperty(scope, BINDINGS, { value });
  return value;
}

/** What `name` means where `from` stands; undefined for a global. */
export function findBinding(name: string, from: Node): Binding | undefined {
  for (let node: Node | undefined = from; node; node = node.parent) {
    const binding = SCOPES.has(node.type) ? bindingsOf(node).get(name) : undefined;
    if (binding) return binding;
  }
  return undefined;
}

/** Whether an identifier reads or writes a variable, as opposed to naming a key or a type. */
export function isReference(node: Node): node is TSESTree.Identifier | TSESTree.JSXIdentifier {
  if (node.type !== 'Identifier' && node.type !== 'JSXIdentifier') return false;
  const { parent } = node;
  if (node.type === 'JSXIdentifier') {
    if (parent.type === 'JSXMemberExpression') return parent.object === node;
    return parent.type === 'JSXOpeningElement' && !isTagName(node);
  }
  switch (parent.type) {
    case 'MemberExpression':
      return parent.object === node || parent.computed;
    case 'Property':
    case 'PropertyDefinition':
    case 'MethodDefinition':
      return parent.value === node || parent.computed;
    case 'TSEnumMember':
      return parent.initializer === node;
    case 'TSAsExpression':
    case 'TSExportAssignment':
    case 'TSNonNullExpression':
    case 'TSSatisfiesExpression':
    case 'TSTypeAssertion':
      return true;
    default:
      return !parent.type.startsWith('TS');
  }
}

/** Every use of a binding. The text says where the name occurs, so most of the tree is skipped. */
export function referencesTo(binding: Binding): readonly Node[] {
  if (binding.references) return binding.references;
  const { id, scope } = binding;
  const references = new Set<Node>();
  walkAround(scope, positionsOf(id.name, fileOf(scope).text, scope.range), (node) => {
    const isUse =
      isReference(node) &&
      node.name === id.name &&
      node.range[0] !== id.range[0] &&
      findBinding(id.name, node) === binding;
    if (isUse) references.add(node);
  });
  return (binding.references = [...references]);
}

export function isWritten(node: Node): boolean {
  const { parent } = node;
  switch (parent?.type) {
    case 'AssignmentExpression':
    case 'AssignmentPattern':
    case 'ForInStatement':
    case 'ForOfStatement':
      return parent.left === node;
    case 'UpdateExpression':
    case 'ArrayPattern':
    case 'RestElement':
      return true;
    case 'UnaryExpression':
      return parent.operator === 'delete';
    case 'Property':
      return parent.value === node && parent.parent.type === 'ObjectPattern';
    default:
      return parent !== undefined && isWrapper(parent) && isWritten(parent);
  }
}

export const isReassigned = (binding: Binding): boolean =>
  binding.redeclared === true ||
  (binding.kind !== 'const' && binding.kind !== 'import' && referencesTo(binding).some(isWritten));

export interface Import {
  readonly from: string;
  /** `default`, `*`, or the exported name. */
  readonly name: string;
}

/** What a name, or the first name of a member path, is imported as. */
export function importOf(node: Node): Import | undefined {
  if (node.type === 'MemberExpression' || node.type === 'JSXMemberExpression')
    return importOf(node.object);
  if (node.type !== 'Identifier' && node.type !== 'JSXIdentifier') return undefined;
  const specifier = findBinding(node.name, node)?.declaration;
  if (specifier?.parent?.type !== 'ImportDeclaration') return undefined;
  const from = specifier.parent.source.value;
  if (specifier.type === 'ImportSpecifier') return { from, name: nameOf(specifier.imported) };
  return { from, name: specifier.type === 'ImportDefaultSpecifier' ? 'default' : '*' };
}
