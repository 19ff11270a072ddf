// Whether an object or a list is still as it was made. A use that is not understood may change it.
import { memberPath, methodCall, writtenKey, type Call, type Node } from '../syntax/ast';
import { usesOfPattern, type Use } from '../syntax/flow';
import type { Path } from '../syntax/share';
import { isWritten, type Binding } from '../syntax/scope';
import { containsNode } from '../syntax/walk';
import { write } from './branches';
import type { Host, Run } from './frame';
import { itemsOf, property } from './objects';
import { always, singlesOf } from './union';
import {
  ABSENT,
  isContainer,
  read,
  unknown,
  type List,
  type ObjectValue,
  type Value,
} from './value';

export const MUTATORS = new Set(
  'push pop shift unshift splice sort reverse fill copyWithin add set delete clear'.split(' '),
);
const READING_METHODS = new Set('push unshift includes has indexOf concat'.split(' '));
const READING_GLOBALS =
  /^(?:Object\.(?!assign|define)|JSON\.|Array\.|console\.|(?:Set|Map|String|Boolean|URLSearchParams)$)/;

/** Whether a call is known to leave its arguments as they are. */
export const onlyReads = (call: Call, host: Host): boolean =>
  READING_METHODS.has(methodCall(call)?.method ?? '') ||
  READING_GLOBALS.test(memberPath(call.callee) ?? '') ||
  host.onlyReads?.(call) === true;

/** The objects and lists that lie at `path` in a value, and are not frozen. */
function changeableAt(value: Value, path: Path): (ObjectValue | List)[] {
  const changeable = (values: readonly Value[]): (ObjectValue | List)[] => [
    ...new Set(
      values
        .flatMap(singlesOf)
        .filter(isContainer)
        .filter(({ isFrozen }) => !isFrozen),
    ),
  ];
  return path.reduce(
    (containers, key) =>
      changeable(
        containers.flatMap((container) => {
          if (container.kind === 'list') return key === 'length' ? [] : itemsOf(container);
          const keys = key === undefined ? [...container.cells.keys()] : [key];
          return keys.map((each) => property(container, each));
        }),
      ),
    changeable([value]),
  );
}

const writesThis = (node: Node): boolean =>
  isWritten(node) && memberPath(node)?.startsWith('this.') === true;

function isChangedByMethod(receiver: ObjectValue | List, method: string | undefined): boolean {
  if (receiver.kind === 'list') return method === undefined || MUTATORS.has(method);
  const methods = method === undefined ? [...receiver.cells.keys()] : [method];
  return methods
    .flatMap((name) => singlesOf(property(receiver, name)))
    .some((each) => each.kind === 'function' && containsNode(each.node, writesThis));
}

function mayChange({ kind, node, path, containers }: Use, value: Value, host: Host): boolean {
  if (kind === 'write') return containers.length === 0;
  if (kind === 'method') {
    const method = node.type === 'MemberExpression' ? writtenKey(node) : undefined;
    return (
      containers.length === 0 &&
      changeableAt(value, path).some((receiver) => isChangedByMethod(receiver, method))
    );
  }
  if (kind !== 'argument' && kind !== 'other') return false;
  const call = kind === 'argument' ? node.parent : undefined;
  const isRead = call !== undefined && 'callee' in call && onlyReads(call, host);
  return !isRead && changeableAt(value, path).length > 0;
}

/** A variable's value, or unknown if its file may change what is inside it. */
export function unlessChanged(value: Value, binding: Binding, host: Host): Value {
  if (!singlesOf(value).some(isContainer)) return value;
  const uses = (binding.uses ??= usesOfPattern(binding.id) ?? 'too many');
  const isChanged = uses === 'too many' || uses.some((use) => mayChange(use, value, host));
  return isChanged ? unknown(binding.id) : value;
}

/**
 * Forgets what is known of an object or a list that interpreted code hands to unknown code. A config
 * is handed to plugins all the time, and they add to it. There, what it held is kept.
 */
export function forgetContents(value: Value, node: Node, run: Run, seen = new Set<Value>()): void {
  const keepsContents = run.host.interpretsModules === true;
  for (const single of singlesOf(value)) {
    if (!isContainer(single) || !single.isMutable || single.isFrozen || seen.has(single)) continue;
    seen.add(single);
    if (single.kind === 'list') {
      for (const item of keepsContents ? [] : itemsOf(single))
        forgetContents(item, node, run, seen);
      single.items = [...(keepsContents ? single.items : []), always(unknown(node))];
      single.isExact = false;
      continue;
    }
    single.otherKeys ??= () => unknown(node);
    for (const cell of keepsContents ? [] : single.cells.values()) {
      forgetContents(read(cell), node, run, seen);
      if (read(cell) !== ABSENT) write(cell, unknown(node), run);
    }
  }
}
