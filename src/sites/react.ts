// What the evaluator, which knows only JavaScript, is told of React and of Next's router.
import { calleeName, methodCall, type Call } from '../syntax/ast';
import { importOf } from '../syntax/scope';
import { stepsOf, type UnknownCall, type Value } from '../values';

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

export function callReact({ callee, args, invoke }: UnknownCall): Value | undefined {
  if (callee.kind !== 'unknown' || callee.origin.name !== 'react') return undefined;
  const name = stepsOf(callee.origin).replace(/^default\./, '');
  const [first] = name === 'useMemo' || name === 'useCallback' ? args() : [];
  return first && name === 'useMemo' ? invoke(first, []) : first;
}
