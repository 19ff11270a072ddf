// Where a page's data functions use route parameters.
import type { TSESTree } from '@typescript-eslint/utils';
import { LIMITS } from '../limits';
import { followAliases, memberReadBy } from '../syntax/aliases';
import {
  isFunction,
  memberPath,
  plainString,
  unwrap,
  writtenKey,
  type FunctionNode,
  type Node,
} from '../syntax/ast';
import { exportsOf } from '../syntax/exports';
import { usesOfPattern } from '../syntax/flow';
import { findBinding, isReassigned } from '../syntax/scope';
import { containsNode, walk } from '../syntax/walk';
import { member, singlesOf, stepsOf, toList, unknown, type Option, type Value } from '../values';
import { isStandIn } from './reading/routers';
import type { Search } from './site';

/** Whether an expression is one of a function's parameters, or a copy of one with more keys. */
function isForwarded(wrapped: Node): boolean {
  const node = followAliases(wrapped);
  if (node.type === 'SpreadElement') return isForwarded(node.argument);
  if (node.type === 'ObjectExpression')
    return node.properties.every((each) => each.type === 'Property' || isForwarded(each));
  const binding = node.type === 'Identifier' ? findBinding(node.name, node) : undefined;
  return binding?.kind === 'parameter' && !isReassigned(binding);
}

const mentionsParams = (code: Node): boolean =>
  containsNode(code, (node) => (memberPath(node) ?? plainString(node)) === 'params');

/** Whether a wrapper's own code calls the function that it is given with the context as it came. */
function forwardsContext(wrapper: FunctionNode): boolean {
  const passesOther = (node: Node): boolean => {
    if (node.type !== 'CallExpression' || node.callee.type !== 'Identifier') return false;
    const [context] = node.arguments;
    return context !== undefined && isForwarded(node.callee) && !isForwarded(context);
  };
  return !mentionsParams(wrapper) && !containsNode(wrapper, passesOther);
}

function functionIn(expression: Node, search: Search, depth = 0): FunctionNode | undefined {
  const node = followAliases(expression);
  if (isFunction(node)) return node;
  if (node.type !== 'CallExpression' || depth > LIMITS.recursion) return undefined;
  const inner = node.arguments.map((each) => functionIn(each, search, depth + 1)).find(Boolean);
  if (!inner || !mentionsParams(inner)) return undefined;
  const passesContext = singlesOf(search.reader.imports.evaluate(node.callee)).every((wrapper) =>
    wrapper.kind === 'function'
      ? forwardsContext(wrapper.node)
      : wrapper.kind === 'unknown' && wrapper.origin.root === 'package',
  );
  if (!passesContext) return undefined;
  // A store's wrapper takes `store => context => …`.
  return isFunction(inner.body) ? inner.body : inner;
}

export interface ParamRead {
  readonly key: string;
  readonly node: TSESTree.MemberExpression | TSESTree.Property;
}

/** Whether the function itself adds to its context's `params`. */
function addsParams(context: Node): boolean {
  const uses = usesOfPattern(context);
  return (
    uses?.some(({ kind, node, path, containers }) => {
      if (containers.length > 0 || (path[0] ?? 'params') !== 'params') return false;
      if (kind === 'write')
        return (
          path.length > 0 || (node.type === 'MemberExpression' && writtenKey(node) === 'params')
        );
      const call = kind === 'argument' ? node.parent : undefined;
      return (
        call?.type === 'CallExpression' &&
        /(?:assign|merge|extend|defaults)$/.test(memberPath(call.callee) ?? '')
      );
    }) ?? true
  );
}

/** Every read of a key of `params` in the exported function of this name. */
export function paramReads(name: string, search: Search): ParamRead[] {
  const exported = exportsOf(search.file).named.get(name);
  const owner = exported && !exported.from ? functionIn(exported.node, search) : undefined;
  const [first] = owner?.params ?? [];
  const context = first?.type === 'AssignmentPattern' ? first.left : first;
  if (!owner || !context || addsParams(context)) return [];

  const isParams = (object: Node): boolean => {
    if (object.type !== 'ObjectPattern' && memberReadBy(object)?.key !== 'params') return false;
    const singles = singlesOf(search.reader.local.evaluate(object)).filter(
      (each) => !isStandIn(each),
    );
    return (
      singles.length > 0 &&
      singles.every(
        (single) =>
          single.kind === 'unknown' &&
          single.origin.node === context &&
          stepsOf(single.origin) === 'params',
      )
    );
  };
  const reads: ParamRead[] = [];
  walk(owner, (node) => {
    const isEntry = node.type === 'Property' && node.parent.type === 'ObjectPattern';
    if (!isEntry && node.type !== 'MemberExpression') return;
    const key = writtenKey(node);
    const object = node.type === 'Property' ? node.parent : unwrap(node.object);
    if (key !== undefined && !(key in Object.prototype) && isParams(object))
      reads.push({ key, node });
  });
  return reads.sort((a, b) => a.node.range[0] - b.node.range[0]);
}

/** Every entry of `paths` that getStaticPaths may return, with its conditions. */
export function staticPaths(exported: Node, { reader: { imports } }: Search): Option<Value>[] {
  const result = imports.call(imports.evaluate(exported), [unknown(exported)], exported);
  return toList(member(result, 'paths', exported), exported).items;
}

/** What a pattern takes apart: the value of its declaration, or else the pattern itself. */
const destructured = (pattern: Node): Node =>
  (pattern.parent?.type === 'VariableDeclarator' ? pattern.parent.init : null) ?? pattern;

/** Every read of a key of the router's `query`. */
export function queryReads({ file, routers }: Search): ParamRead[] {
  const reads: ParamRead[] = [];
  walk(file.program, (node) => {
    const isEntry = node.type === 'Property' && node.parent.type === 'ObjectPattern';
    if (!isEntry && node.type !== 'MemberExpression') return;
    const key = writtenKey(node);
    const object = node.type === 'Property' ? destructured(node.parent) : node.object;
    if (key !== undefined && routers.memberAt(object, ['query'], node)) reads.push({ key, node });
  });
  return reads.sort((a, b) => a.node.range[0] - b.node.range[0]);
}
