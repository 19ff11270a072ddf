// What the evaluator, which knows only JavaScript, is told of React and of Next's router.
import { calleeName, methodCall, type Call, type Node } from '../syntax/ast';
import { importOf } from '../syntax/scope';
import { always, newList, stepsOf, unknown, type UnknownCall, type Value } from '../values';

const isHook = (call: Call): boolean => /^use[A-Z]/.test(calleeName(call));

/** A hook of the project or of a library. They seldom hold a route, and reading them all would cost dearly. */
export const isForeignHook = (call: Call): boolean =>
  isHook(call) && !/^(?:react$|next\/)/.test(importOf(call.callee)?.from ?? 'react');

/** Neither React's hooks and elements nor a router change what they are given. */
export const leavesArguments = (call: Call): boolean =>
  (isHook(call) && !isForeignHook(call)) ||
  /^(?:memo|forwardRef|createElement|push|replace|prefetch)$/.test(
    methodCall(call)?.method ?? calleeName(call),
  );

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

export function callReact({ callee, args, invoke, node }: UnknownCall): Value | undefined {
  if (
    callee.kind !== 'unknown' ||
    !(callee.origin.name === 'react' || callee.origin.root === 'global')
  )
    return undefined;
  const name = /use\w+$/.exec(stepsOf(callee.origin) || callee.origin.name)?.[0];
  if (name === 'useState') return stateOf(args()[0], node);
  const [first] = name === 'useMemo' || name === 'useCallback' ? args() : [];
  return first && name === 'useMemo' ? invoke(first, []) : first;
}
