import type { TSESTree } from '@typescript-eslint/utils';
import { LIMITS } from '../limits';
import { isFunction, unwrap, type Call } from '../syntax/ast';
import { importOf } from '../syntax/scope';
import { declare, forgetWrites } from './assignments';
import { choicesIn } from './branches';
import { forgetContents, onlyReads } from './changes';
import { evaluate, evaluateItems, evaluateKey, memberAt } from './expressions';
import type { Frame, UnknownCall } from './frame';
import { callGlobal } from './globals';
import { requireModule } from './imports';
import { callListMethod } from './list-methods';
import { itemsOf, toList } from './objects';
import { argumentFor } from './patterns';
import { executeAll } from './statements';
import { knownText } from './text';
import { callRegexMethod, callTextMethod } from './text-methods';
import { always, mapValue, unite } from './union';
import {
  UNDEFINED,
  read,
  rooted,
  stepInto,
  unknown,
  type Application,
  type Closure,
  type List,
  type Single,
  type Value,
} from './value';

export interface CallSite extends Application {
  /** The arguments as a list, which keeps what a spread holds even when its length is unknown. */
  readonly items?: () => List;
  readonly first?: UnknownCall['first'];
  /** Asked for from outside, and not met in the code. */
  readonly isRequested?: boolean;
}

function invoke(closure: Closure, args: readonly Value[]): Value {
  const { node } = closure;
  const { run } = closure.frame;
  if (node.generator) return unknown(node);
  if (run.stack.filter(({ owner }) => owner === node).length >= LIMITS.recursion) {
    return unknown(node, `it calls itself more than ${LIMITS.recursion} times`);
  }
  const frame = run.newFrame({ isInterpreted: true, parent: closure.frame, owner: node });
  run.stack.push(frame);
  for (const parameter of node.params)
    declare(parameter, argumentFor(parameter, node, args, frame), frame);
  if (node.body.type !== 'BlockStatement') {
    frame.returns.push(always(evaluate(node.body, frame)));
  } else if (executeAll(node.body.body, frame) !== 'return') {
    frame.returns.push({ value: UNDEFINED, choices: choicesIn(frame, node) });
  }
  frame.hasReturned = true;
  run.stack.pop();
  return frame.returns.length > 0 ? unite(frame.returns, node) : unknown(node, 'it always throws');
}

function callUnknown(callee: Single, call: CallSite): Value {
  const { node, frame, args } = call;
  const { run } = frame;
  const guess = run.host.guessCall?.({
    callee,
    node,
    args,
    first: call.first ?? (() => args()[0]),
    invoke: (other, given) => callValue(other, { node, frame, args: () => given }),
  });
  if (guess) return guess;
  if (frame.isInterpreted && !('callee' in node && onlyReads(node, run.host))) {
    for (const argument of args()) {
      if (argument.kind === 'function') forgetWrites(argument.node, argument.frame, true);
      else forgetContents(argument, node, run);
    }
  }
  if (callee.kind !== 'unknown') return unknown(node);
  return stepInto(callee, { node, frame, args, epoch: frame.epoch }, node);
}

/** Builders are short. Interpreting a long function would pull in much of the app and seldom give a route. */
function isTooLong({ node }: Closure, call: CallSite): boolean {
  const isExempt = call.isRequested === true || call.frame.run.host.interpretsModules === true;
  return !isExempt && node.range[1] - node.range[0] > LIMITS.builderLength;
}

/** A function that calls itself behind an open condition would go on until a limit stops it. */
function recursBlindly({ node, frame: { run } }: Closure): boolean {
  const start = run.stack.map(({ owner }) => owner).lastIndexOf(node);
  const since = start < 0 || run.host.interpretsModules ? [] : run.stack.slice(start);
  return since.some(({ madeIn, mayHaveReturned }) => madeIn !== run.journal || mayHaveReturned);
}

export function callValue(callee: Value, call: CallSite): Value {
  const mayBeSkipped = callee.kind === 'union' || call.node.parent?.type === 'ChainExpression';
  return mapValue(callee, call.node, (single) => {
    if (single.kind === 'function')
      return isTooLong(single, call) || recursBlindly(single)
        ? callUnknown(single, call)
        : invoke(single, call.args());
    // Plainly calling what is certainly missing would throw, so its owner is not what it was taken for.
    if (single.kind === 'primitive') return mayBeSkipped ? UNDEFINED : unknown(call.node);
    return (single.kind === 'unknown' && callGlobal(single, call)) || callUnknown(single, call);
  });
}

function callMethod(object: Value, callee: TSESTree.MemberExpression, call: CallSite): Value {
  const { node, frame } = call;
  const name = evaluateKey(callee, frame) ?? '';
  // Promises are read as their values.
  if (frame.isInterpreted && (name === 'then' || name === 'catch' || name === 'finally')) {
    if (name !== 'then') return object;
    return callValue(call.args()[0] ?? unknown(node), { node, frame, args: () => [object] });
  }
  return mapValue(object, node, (single) => {
    if (single.kind === 'text') return callTextMethod(single, name, call);
    return (
      callRegexMethod(single, name, call) ??
      callListMethod(single, name, call) ??
      callValue(memberAt(single, callee, frame), call)
    );
  });
}

export function evaluateCall(node: Call, frame: Frame): Value {
  const { run } = frame;
  const callee = unwrap(node.callee);
  const cell = run.cell(frame, node, () => evaluateItems(node.arguments, node, frame));
  const items = (): List => toList(read(cell), node);
  const args = (): readonly Value[] => {
    const list = items();
    // After a spread of unknown length, no argument has a known position.
    if (list.isExact) return itemsOf(list);
    return Array.from({ length: node.arguments.length + 8 }, () => unknown(node));
  };
  const [leading] = node.arguments;
  const first = (): Value | undefined =>
    leading && isFunction(leading) ? evaluate(leading, frame) : args()[0];
  const call: CallSite = { node, frame, args, items, first };

  if (node.type === 'NewExpression') {
    const constructor = evaluate(callee, frame);
    return constructor.kind === 'unknown' ? callValue(constructor, call) : unknown(node);
  }
  const skipped = run.host.skipsCall?.(node, frame.isInterpreted) ? importOf(callee) : undefined;
  if (skipped) return callUnknown(rooted(callee, 'unread', skipped.from), call);
  if (callee.type === 'MemberExpression')
    return callMethod(evaluate(callee.object, frame), callee, call);
  if (callee.type === 'Identifier' && callee.name === 'require') {
    const specifier = knownText(args()[0]);
    return specifier ? requireModule(specifier, node, run) : unknown(node);
  }
  return callValue(evaluate(callee, frame), call);
}
