// What a file does to a variable after declaring it, read from the syntax alone.
import type { TSESTree } from '@typescript-eslint/utils';
import {
  calleeName,
  isFunction,
  isWrapper,
  memberPath,
  writtenKey,
  type Node,
} from '../syntax/ast';
import { findBinding, patternNames, referencesTo, type Binding } from '../syntax/scope';

/** Keys below a variable. An undefined key stands for any key or item. */
export type Path = readonly (string | undefined)[];

export interface Usage {
  /** Something inside the value is assigned, added or removed. */
  mutated: boolean;
  /** Parts of the value that are handed to code which may change them. */
  readonly escapes: Path[];
}

export const MUTATORS = new Set(
  'push pop shift unshift splice sort reverse fill copyWithin add set delete clear'.split(' '),
);
/** Methods whose callback gets each item as its first argument. */
export const ITERATORS = new Set(
  'map flatMap forEach filter some every find findIndex findLast findLastIndex'.split(' '),
);
const READERS = new Set('push replace prefetch includes has indexOf concat'.split(' '));
const READING_GLOBALS =
  /^(?:Object\.(?!assign|define)|JSON\.|Array\.|console\.|(?:Set|Map|String|Boolean|URLSearchParams)$)/;

/** Whether a call is known to leave its arguments as they are. */
export const onlyReads = (call: TSESTree.CallExpression | TSESTree.NewExpression): boolean =>
  READERS.has(calleeName(call)) || READING_GLOBALS.test(memberPath(call.callee) ?? '');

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

/** The keys that lead from a whole pattern to one name in it. */
function pathInPattern(name: Node, root: Node): Path {
  const path: (string | undefined)[] = [];
  for (let node = name; node !== root && node.parent; node = node.parent) {
    if (node.parent.type === 'Property') path.unshift(writtenKey(node.parent));
    else if (node.parent.type === 'ArrayPattern') path.unshift(undefined);
  }
  return path;
}

const MOST_ALIASES = 64;

function collectUsage(root: Binding): Usage {
  const usage: Usage = { mutated: false, escapes: [] };
  const seen = new Set<Binding>([root]);

  const followAliases = (pattern: Node | undefined, path: Path): void => {
    if (!pattern) return;
    for (const name of patternNames(pattern)) {
      const alias = findBinding(name.name, name);
      if (!alias || seen.has(alias)) continue;
      if (seen.add(alias).size > MOST_ALIASES) usage.mutated = true;
      else
        for (const use of referencesTo(alias))
          follow(use, [...path, ...pathInPattern(name, pattern)]);
    }
  };

  const followMethod = (call: TSESTree.CallExpression, path: Path): void => {
    const method = path[path.length - 1] ?? '';
    const item = [...path.slice(0, -1), undefined];
    const [callback] = call.arguments;
    if (MUTATORS.has(method)) usage.mutated = true;
    if (ITERATORS.has(method) && callback && isFunction(callback))
      followAliases(callback.params[0], item);
    if (method === 'find' || method === 'at') follow(call, item);
  };

  const follow = (node: Node, path: Path): void => {
    const { parent } = node;
    if (!parent) return;
    if (node.type !== 'Identifier' && isWritten(node)) usage.mutated = true;
    switch (parent.type) {
      case 'MemberExpression':
        if (parent.object === node) follow(parent, [...path, writtenKey(parent)]);
        break;
      case 'CallExpression':
      case 'NewExpression':
        if (parent.callee !== node) {
          if (!onlyReads(parent)) usage.escapes.push(path);
        } else if (parent.type === 'CallExpression' && node.type !== 'Identifier') {
          followMethod(parent, path);
        }
        break;
      case 'VariableDeclarator':
        followAliases(parent.id, path);
        break;
      case 'ForOfStatement':
        if (parent.left.type === 'VariableDeclaration') {
          followAliases(parent.left.declarations[0].id, [...path, undefined]);
        }
        break;
      case 'AssignmentExpression':
        if (parent.right === node && !/^(?:module|exports)\b/.test(memberPath(parent.left) ?? '')) {
          usage.escapes.push(path);
        }
        break;
      case 'LogicalExpression':
      case 'ConditionalExpression':
        follow(parent, path);
        break;
      default:
        if (isWrapper(parent)) follow(parent, path);
    }
  };

  for (const use of referencesTo(root)) follow(use, []);
  return usage;
}

const usages = new WeakMap<Binding, Usage>();

export function usageOf(binding: Binding): Usage {
  let usage = usages.get(binding);
  if (!usage) usages.set(binding, (usage = collectUsage(binding)));
  return usage;
}
