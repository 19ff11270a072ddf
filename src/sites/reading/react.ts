// What the evaluator, which knows only JavaScript, is told of React and of Next's router.
import { exportOf } from '../../libraries';
import { isWellKnown } from '../../modules/loader';
import { calleeName, type Call, type Node } from '../../syntax/ast';
import { importOf } from '../../syntax/scope';
import { always, newList, unknown, type UnknownCall, type Value } from '../../values';

/** The name of a function where it is exported. */
function nameOf(call: Call): string {
  const imported = call.callee.type === 'Identifier' ? importOf(call.callee)?.name : undefined;
  return imported && imported !== 'default' ? imported : calleeName(call);
}

const isHook = (call: Call): boolean => /^use[A-Z]/.test(nameOf(call));

/** A hook that is not of a known library. They seldom hold a route, and reading them all would cost dearly. */
export function isForeignHook(call: Call): boolean {
  const from = isHook(call) ? importOf(call.callee)?.from : undefined;
  return from !== undefined && !isWellKnown(from);
}

const READERS = new Set(['memo', 'forwardRef', 'createElement', 'push', 'replace', 'prefetch']);

/** Neither React's hooks and elements nor a router change what they are given. */
export const leavesArguments = (call: Call): boolean =>
  (isHook(call) && !isForeignHook(call)) || READERS.has(nameOf(call));

/** A list in state is first rendered as it is written. Any other initial state is mostly a stand-in. */
function stateOf(initial: Value | undefined, node: Node): Value | undefined {
  if (initial?.kind !== 'list' || initial.items.length === 0) return undefined;
  const later = always(unknown(node));
  return newList(
    [{ ...initial, items: [...initial.items, later], isExact: false }, unknown(node)],
    node,
    false,
  );
}

export function callReact({ callee, first, invoke, node }: UnknownCall): Value | undefined {
  const name = exportOf(callee)?.name.replace(/^React\./, '');
  if (name === 'useState') return stateOf(first(), node);
  const callback = name === 'useMemo' || name === 'useCallback' ? first() : undefined;
  return callback && name === 'useMemo' ? invoke(callback, []) : callback;
}
