// Where a page's data functions use route parameters.
import type { TSESTree } from '@typescript-eslint/utils';
import { resolveImport } from '../modules/resolve';
import { Disk } from '../modules/disk';
import { Module, readModule } from '../modules/loader';
import {
  isFunction,
  sourceOf,
  unwrap,
  withWrappers,
  writtenKey,
  type FunctionNode,
  type Node,
} from '../syntax/ast';
import { exportsOf } from '../syntax/exports';
import {
  isReassigned,
  isWritten,
  member,
  singlesOf,
  toList,
  unknown,
  type Single,
} from '../values';
import { findBinding, referencesTo } from '../syntax/scope';
import type { Reader } from './reader';

const MOST_WRAPPERS = 4;

/** Whether a wrapper hands the context on as it is: one from a package, or one that never mentions `params`. */
function passesContext(callee: Node, reader: Reader): boolean {
  return singlesOf(reader.value(callee)).every((single) =>
    single.kind === 'function'
      ? !sourceOf(single.node).includes('params')
      : single.kind === 'unknown' && single.origin?.root === 'package',
  );
}

function functionIn(wrapped: Node, reader: Reader, depth: number): FunctionNode | undefined {
  const node = unwrap(wrapped);
  if (depth > MOST_WRAPPERS) return undefined;
  if (isFunction(node)) return node;
  if (node.type === 'Identifier') {
    const binding = findBinding(node.name, node);
    const declaration = binding && !isReassigned(binding) ? binding.declaration : undefined;
    const init = declaration?.type === 'VariableDeclarator' ? declaration.init : declaration;
    return init ? functionIn(init, reader, depth + 1) : undefined;
  }
  if (node.type !== 'CallExpression') return undefined;
  const inner = node.arguments
    .map((argument) => functionIn(argument, reader, depth + 1))
    .find(Boolean);
  if (!inner || !sourceOf(inner).includes('params') || !passesContext(node.callee, reader))
    return undefined;
  // A store's wrapper takes `store => context => …`.
  return isFunction(inner.body) ? inner.body : inner;
}

export interface ParamRead {
  readonly key: string;
  readonly node: TSESTree.MemberExpression | TSESTree.Property;
}

/** Every read of a key of `params` in the exported function of this name. */
export function paramReads(name: string, reader: Reader): ParamRead[] {
  const exported = exportsOf(reader.file).named.get(name);
  const context =
    exported && !exported.from ? functionIn(exported.node, reader, 0)?.params[0] : undefined;
  const reads: ParamRead[] = [];
  const writes: Node[] = [];

  /** `isParams`: the node holds `params`, and not the context around it. */
  const inPattern = (pattern: Node, isParams: boolean): void => {
    if (pattern.type === 'AssignmentPattern') inPattern(pattern.left, isParams);
    const binding = pattern.type === 'Identifier' ? findBinding(pattern.name, pattern) : undefined;
    if (binding && !isReassigned(binding))
      for (const use of referencesTo(binding)) inUse(use, isParams);
    for (const entry of pattern.type === 'ObjectPattern' ? pattern.properties : []) {
      const key = entry.type === 'Property' ? writtenKey(entry) : undefined;
      if (entry.type !== 'Property' || key === undefined) continue;
      if (isParams) reads.push({ key, node: entry });
      else if (key === 'params') inPattern(entry.value, true);
    }
  };
  const inUse = (use: Node, isParams: boolean): void => {
    const node = withWrappers(use);
    const { parent } = node;
    if (parent?.type === 'VariableDeclarator' && parent.init === node)
      inPattern(parent.id, isParams);
    if (
      parent?.type === 'LogicalExpression' &&
      (parent.operator === '&&') === (parent.right === node)
    )
      inUse(parent, isParams);
    const key =
      parent?.type === 'MemberExpression' && parent.object === node
        ? writtenKey(parent)
        : undefined;
    if (parent?.type !== 'MemberExpression' || key === undefined || (!isParams && key !== 'params'))
      return;
    if (isWritten(parent)) writes.push(parent);
    if (isParams) reads.push({ key, node: parent });
    else inUse(parent, true);
  };

  if (context) inPattern(context, false);
  return writes.length > 0 ? [] : reads.filter(({ key }) => !(key in Object.prototype));
}

/** Every entry of `paths` that getStaticPaths may return. */
export function staticPaths(reader: Reader): Single[] {
  const exported = exportsOf(reader.file).named.get('getStaticPaths');
  if (!exported || exported.from) return [];
  const { node } = exported;
  const result = reader.evaluator().call(reader.value(node), [unknown(node)], node);
  return [...new Set(toList(member(result, 'paths', node), node).items.flatMap(singlesOf))];
}

/** Whether another file imports the linted one, as a page does that shares its data functions. */
export function isImportedBy(other: string, reader: Reader): boolean {
  const module = readModule(other);
  const specifiers = module instanceof Module ? module.text.match(/(?<=from\s*['"])[^'"]+/g) : null;
  return (
    specifiers?.some(
      (specifier) => resolveImport(specifier, other, new Disk()) === reader.file.path,
    ) === true
  );
}
