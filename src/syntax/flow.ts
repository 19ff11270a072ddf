// Forwards from a value to every place where it, or a part of it, ends up. The trail leads through
// names, containers, callbacks and the file's own functions.
import type { TSESTree } from '@typescript-eslint/utils';
import { LIMITS } from '../limits';
import { addsTo } from '../maps';
import { localFunction } from './aliases';
import {
  attributeName,
  enclosingFunction,
  isFunction,
  isWrapper,
  memberPath,
  methodCall,
  withWrappers,
  writtenKey,
  type Call,
  type Node,
} from './ast';
import { ITERATING_METHODS, SEARCHING_METHODS } from './loops';
import { findBinding, isWritten, referencesTo } from './scope';
import { RESULT, WHOLE, copy, isFunctionOf, step, wrap, type Share } from './share';

export interface Use extends Share {
  /**
   * `write` and `method` act on a member, and `node` is that member. `look` only tests, counts or
   * shows. `text` is a concatenation, and `key` a computed key. `other` is not understood.
   */
  readonly kind:
    | 'write'
    | 'method'
    | 'argument'
    | 'attribute'
    | 'comparison'
    | 'export'
    | 'key'
    | 'look'
    | 'text'
    | 'other';
  readonly node: Node;
  /** In a concatenation: something stands before it. */
  readonly isBehind?: boolean;
}

/** The value is searched for in another text, so it may be any part of a route. */
export const isSought = ({ kind, node: { parent }, containers }: Use): boolean =>
  kind === 'argument' &&
  containers.length === 0 &&
  parent !== undefined &&
  ['startsWith', 'endsWith'].includes(methodCall(parent)?.method ?? '');

/** More of a path is put before or behind the value. A query behind it leaves it whole. */
export function isUsedAsPart({ kind, node, containers }: Use): boolean {
  const isReactKey = attributeName(node.parent?.parent ?? node) === 'key';
  if (kind !== 'text' || containers.length > 0 || isReactKey) return false;
  return (
    node.type !== 'TemplateLiteral' ||
    node.quasis[0]?.value.raw !== '' ||
    !/^[?#]/.test(node.quasis[1]?.value.raw ?? '')
  );
}

const COPYING_METHODS = new Set(
  'filter slice concat flat sort reverse toSorted toReversed values'.split(' '),
);
const PICKING_METHODS = new Set('find findLast at pop shift'.split(' '));
const COPYING_FUNCTIONS = /^(?:Object\.values|Array\.from|Set)$/;
const LOOKING_FUNCTIONS = /^(?:Object\.keys|Array\.isArray|Boolean|console\.\w+)$/;

class Trail {
  readonly uses: Use[] = [];
  steps = 0;
  private readonly seen = new Map<Node, Set<string>>();

  constructor(private readonly isSettled?: (node: Node) => boolean) {}

  private end(
    kind: Use['kind'],
    node: Node,
    { path, containers }: Share,
    isBehind?: boolean,
  ): void {
    this.uses.push({ kind, node, path, containers, isBehind });
  }

  private isNew(id: Node, share: Share): boolean {
    if (share.path.length + share.containers.length > LIMITS.aliases) this.steps = Infinity;
    return addsTo(this.seen, id, JSON.stringify(share));
  }

  /** The value is given to a name, a pattern or a member. */
  bind(target: Node | null | undefined, share: Share | undefined): void {
    if (!target || !share) return;
    if (target.type === 'Identifier') {
      const binding = findBinding(target.name, target);
      if (!binding) return this.end('other', target, share);
      if (!this.isNew(binding.id, share)) return;
      const { parent } = binding.declaration;
      const statement = parent?.type === 'VariableDeclaration' ? parent.parent : parent;
      if (binding.kind !== 'parameter' && statement?.type.startsWith('Export'))
        this.end('export', target, share);
      for (const use of referencesTo(binding)) if (!isWritten(use)) this.follow(use, share);
    } else if (target.type === 'ObjectPattern') {
      for (const entry of target.properties) {
        if (entry.type === 'RestElement') this.bind(entry.argument, copy(share));
        else this.bind(entry.value, step(share, writtenKey(entry)));
      }
    } else if (target.type === 'ArrayPattern') {
      for (const element of target.elements) this.bind(element, step(share));
    } else if (target.type === 'AssignmentPattern') {
      this.bind(target.left, share);
    } else if (target.type === 'RestElement') {
      this.bind(target.argument, wrap(share));
    } else {
      const isExport = /^(?:module\.)?exports\b/.test(memberPath(target) ?? '');
      this.end(isExport ? 'export' : 'other', target, share);
    }
  }

  private intoMethod(call: Call, callee: TSESTree.MemberExpression, share: Share): void {
    const method = writtenKey(callee) ?? '';
    const [callback] = call.arguments;
    const item = step(share);
    this.end('method', callee, share);
    if (callback && item && (ITERATING_METHODS.has(method) || method.startsWith('reduce'))) {
      const parameters = localFunction(callback)?.params.slice(method.startsWith('reduce') ? 1 : 0);
      this.bind(parameters?.[0], item);
      this.bind(parameters?.[2], share);
      if (!parameters && !SEARCHING_METHODS.has(method)) this.end('other', callback, item);
    }
    if (COPYING_METHODS.has(method)) this.follow(call, copy(share));
    if (PICKING_METHODS.has(method)) this.follow(call, item);
  }

  private intoMember(member: TSESTree.MemberExpression, share: Share): void {
    const key = writtenKey(member);
    const outer = withWrappers(member);
    const call = outer.parent;
    const isCalled = call?.type === 'CallExpression' && call.callee === outer;
    const inner = step(share, key);
    if (isWritten(member)) this.end('write', member, share);
    else if (isCalled && !(inner && isFunctionOf(inner))) this.intoMethod(call, member, share);
    else this.follow(member, inner);
  }

  private intoCall(call: Call, argument: Node, share: Share): void {
    const index = call.arguments.findIndex((each) => each === argument);
    const name = memberPath(call.callee) ?? '';
    const method = methodCall(call)?.method ?? '';
    const parameters = localFunction(call.callee)?.params;
    if (parameters) {
      const rest = parameters.find(({ type }) => type === 'RestElement');
      const targets = argument.type === 'SpreadElement' ? parameters : [parameters[index] ?? rest];
      for (const target of targets) this.bind(target, share);
    } else if (isFunctionOf(share) && ITERATING_METHODS.has(method)) {
      const result = step(share, RESULT);
      if (method === 'map' || method === 'flatMap') this.follow(call, result && wrap(result));
      if (method === 'flatMap') this.follow(call, result && copy(result));
    } else if (LOOKING_FUNCTIONS.test(name)) this.end('look', argument, share);
    else if (name === 'Object.freeze') this.follow(call, share);
    else if (name === 'Object.entries') this.follow(call, wrap(copy(share)));
    else if (COPYING_FUNCTIONS.test(name) || (name === 'Object.assign' && index > 0))
      this.follow(call, copy(share));
    else this.end('argument', argument, share);
  }

  private outOf(owner: Node | undefined, share: Share): void {
    if (owner?.type === 'FunctionDeclaration' && owner.id) this.bind(owner.id, wrap(share, RESULT));
    else if (owner) this.follow(owner, wrap(share, RESULT));
  }

  /** The expression `node` holds the value. */
  follow(node: Node, share: Share | undefined): void {
    const { parent } = node;
    if (!parent || !share || this.isSettled?.(node) || ++this.steps > LIMITS.flowSteps) return;
    if (isWrapper(parent)) return this.follow(parent, share);
    if (isFunction(parent)) return this.outOf(parent, share);
    switch (parent.type) {
      case 'MemberExpression':
        return parent.object === node
          ? this.intoMember(parent, share)
          : this.end('key', node, share);
      case 'CallExpression':
      case 'NewExpression':
        if (parent.callee !== node) return this.intoCall(parent, node, share);
        return isFunctionOf(share) ? this.follow(parent, step(share, RESULT)) : undefined;
      case 'SpreadElement': {
        const { parent: holder } = parent;
        if (!('callee' in holder)) return this.follow(holder, copy(share));
        const item = step(share);
        return item && this.intoCall(holder, parent, item);
      }
      case 'Property':
        if (parent.value !== node) return this.end('key', node, share);
        return this.follow(parent.parent, wrap(share, writtenKey(parent)));
      case 'ArrayExpression':
        return this.follow(parent, wrap(share));
      case 'VariableDeclarator':
        return this.bind(parent.id, share);
      case 'TSEnumMember': {
        const { parent: body } = parent as Node;
        const declaration = body?.type === 'TSEnumBody' ? body.parent : body;
        const id = declaration?.type === 'TSEnumDeclaration' ? declaration.id : undefined;
        return this.bind(id, wrap(share, memberPath(parent.id)));
      }
      case 'AssignmentPattern':
      case 'AssignmentExpression':
        return this.bind(parent.left, share);
      case 'ForOfStatement':
        return this.bind(
          parent.left.type === 'VariableDeclaration' ? parent.left.declarations[0].id : parent.left,
          step(share),
        );
      case 'ReturnStatement':
        return this.outOf(enclosingFunction(parent), share);
      case 'ConditionalExpression':
        return parent.test === node ? this.end('look', node, share) : this.follow(parent, share);
      case 'LogicalExpression':
        return parent.operator === '&&' && parent.left === node
          ? this.end('look', node, share)
          : this.follow(parent, share);
      case 'AwaitExpression':
      case 'SequenceExpression':
        return this.follow(parent, share);
      case 'BinaryExpression':
        return parent.operator === '+'
          ? this.end('text', parent, share, parent.right === node)
          : this.end(parent.operator === 'in' ? 'key' : 'comparison', node, share);
      case 'TemplateLiteral':
        return this.end(
          'text',
          parent,
          share,
          parent.quasis[0]?.value.raw !== '' || parent.expressions[0] !== node,
        );
      default:
        return this.end(ENDS[parent.type] ?? 'other', node, share);
    }
  }
}

const ENDS: Partial<Record<string, Use['kind']>> = {
  ExportDefaultDeclaration: 'export',
  ExportSpecifier: 'export',
  TSExportAssignment: 'export',
  JSXAttribute: 'attribute',
  JSXSpreadAttribute: 'attribute',
  SwitchCase: 'comparison',
  SwitchStatement: 'comparison',
  ExpressionStatement: 'look',
  ForInStatement: 'look',
  IfStatement: 'look',
  JSXElement: 'look',
  JSXFragment: 'look',
  JSXMemberExpression: 'look',
  JSXOpeningElement: 'look',
  UnaryExpression: 'look',
  WhileStatement: 'look',
};

type Settled = (node: Node) => boolean;

function usesAlong(start: (trail: Trail) => void, isSettled?: Settled): Use[] | undefined {
  const trail = new Trail(isSettled);
  start(trail);
  return trail.steps > LIMITS.flowSteps ? undefined : trail.uses;
}

/** Where an expression's value ends up, short of what `isSettled`. Undefined when the trail is too long to follow. */
export const usesOfExpression = (
  node: Node,
  share = WHOLE,
  isSettled?: Settled,
): Use[] | undefined => usesAlong((trail) => trail.follow(node, share), isSettled);

/** The same for what a name or a pattern is given. */
export const usesOfPattern = (
  pattern: Node,
  share = WHOLE,
  isSettled?: Settled,
): Use[] | undefined =>
  usesAlong(
    (trail) => trail.bind(pattern, { path: share.path, containers: share.containers }),
    isSettled,
  );
