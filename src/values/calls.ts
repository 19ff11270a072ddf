import type { TSESTree } from '@typescript-eslint/utils';
import { LIMITS } from '../limits';
import { declare, forgetWrites } from './assignments';
import { calleeName, memberPath, unwrap, type Node } from '../syntax/ast';
import { evaluate, evaluateItems, evaluateKey, memberAt } from './expressions';
import type { Frame } from './frame';
import { callGlobal } from './globals';
import { requireModule } from './imports';
import { callListMethod } from './list-methods';
import { newList, open, toList } from './objects';
import { findBinding } from '../syntax/scope';
import { executeAll } from './statements';
import { knownText } from './text';
import { callTextMethod } from './text-methods';
import { mapValue, markChoices, unite } from './union';
import { onlyReads } from './usage';
import {
  UNDEFINED,
  read,
  rooted,
  stepInto,
  unknown,
  type Closure,
  type List,
  type Single,
  type Value,
} from './value';

export interface Call {
  readonly node: Node;
  readonly frame: Frame;
  /** Computed on demand: the arguments of most unknown functions are never looked at. */
  readonly args: () => readonly Value[];
  /** The arguments as a list, which keeps what a spread holds even when its length is unknown. */
  readonly items?: () => List;
}

function invoke(closure: Closure, args: readonly Value[]): Value {
  const { node } = closure;
  const { run } = closure.frame;
  if (node.generator) return unknown(node);
  if (run.calls.filter((active) => active === node).length >= LIMITS.recursion) {
    return unknown(node, `it calls itself more than ${LIMITS.recursion} times`);
  }
  run.calls.push(node);
  const frame = run.newFrame(closure.frame);
  node.params.forEach((parameter, index) => {
    const rest = parameter.type === 'RestElement';
    const value = rest ? newList(args.slice(index), true, parameter, true) : args[index];
    declare(parameter, value ?? UNDEFINED, frame);
  });
  if (node.body.type !== 'BlockStatement') {
    frame.returns.push({ value: evaluate(node.body, frame), choices: [] });
  } else if (executeAll(node.body.body, frame) !== 'return') {
    frame.returns.push({ value: UNDEFINED, choices: frame.path });
  }
  frame.finished = true;
  run.calls.pop();
  const own = `${frame.id}`;
  return markChoices(unite(frame.returns, node), ({ key }) =>
    /^\d+/.exec(key)?.[0] === own ? { returned: true } : undefined,
  );
}

function callUnknown(callee: Single, call: Call): Value {
  const { node, frame, args } = call;
  const guess = frame.run.host.guessCall?.(callee, args(), node);
  if (guess) return guess;
  const isCall = node.type === 'CallExpression' || node.type === 'NewExpression';
  if (frame.live && !(isCall && onlyReads(node))) {
    for (const argument of args()) {
      if (argument.kind === 'function') forgetWrites(argument.node, argument.frame, true);
      else open(argument, node);
    }
  }
  return callee.kind === 'unknown' ? stepInto(callee, args, node) : unknown(node);
}

/** Builders are short. Interpreting a long function would pull in much of the app and seldom give a route. */
function isTooLong({ node }: Closure, call: Call): boolean {
  const isWrittenCall =
    call.node.type === 'CallExpression' && !call.frame.run.host.interpretsModules;
  return isWrittenCall && node.range[1] - node.range[0] > LIMITS.builderLength;
}

export function callValue(callee: Value, call: Call): Value {
  const mayBeSkipped = callee.kind === 'union' || call.node.parent?.type === 'ChainExpression';
  return mapValue(callee, call.node, (single) => {
    if (single.kind === 'function')
      return isTooLong(single, call) ? callUnknown(single, call) : invoke(single, call.args());
    // Plainly calling what is certainly missing would throw, so its owner is not what it was taken for.
    if (single.kind === 'primitive') return mayBeSkipped ? UNDEFINED : unknown(call.node);
    return (single.kind === 'unknown' && callGlobal(single, call)) || callUnknown(single, call);
  });
}

function callMethod(object: Value, callee: TSESTree.MemberExpression, call: Call): Value {
  const { node, frame } = call;
  const name = evaluateKey(callee, frame) ?? '';
  // Promises are read as their values.
  if (frame.live && (name === 'then' || name === 'catch' || name === 'finally')) {
    if (name !== 'then') return object;
    return callValue(call.args()[0] ?? unknown(node), { node, frame, args: () => [object] });
  }
  return mapValue(object, node, (single) => {
    if (single.kind === 'text') return callTextMethod(single, name, call);
    return callListMethod(single, name, call) ?? callValue(memberAt(single, callee, frame), call);
  });
}

/** The module that an imported hook comes from, unless it is one that is known without reading it. */
function importedHookSource(call: TSESTree.CallExpression): string | undefined {
  if (!/^use[A-Z]/.test(calleeName(call))) return undefined;
  const [root = ''] = memberPath(call.callee)?.split('.') ?? [];
  const declaration = findBinding(root, call)?.declaration.parent;
  if (declaration?.type !== 'ImportDeclaration') return undefined;
  return /^(?:react$|next\/)/.test(declaration.source.value) ? undefined : declaration.source.value;
}

export function evaluateCall(
  node: TSESTree.CallExpression | TSESTree.NewExpression,
  frame: Frame,
): Value {
  const { run } = frame;
  const callee = unwrap(node.callee);
  const cell = run.cell(frame, node, () => evaluateItems(node.arguments, node, frame));
  const items = (): List => toList(read(cell), node);
  const args = (): readonly Value[] => {
    const list = items();
    // After a spread of unknown length, no argument has a known position.
    if (list.exact) return list.items;
    return Array.from({ length: node.arguments.length + 8 }, () => unknown(node));
  };
  const call: Call = { node, frame, args, items };

  if (node.type === 'NewExpression') {
    const constructor = evaluate(callee, frame);
    return constructor.kind === 'unknown' ? callValue(constructor, call) : unknown(node);
  }
  const hookSource = run.host.followsHooks ? undefined : importedHookSource(node);
  if (hookSource) return callUnknown(rooted(callee, 'unread', hookSource), call);
  if (callee.type === 'MemberExpression')
    return callMethod(evaluate(callee.object, frame), callee, call);
  if (callee.type === 'Identifier' && callee.name === 'require') {
    const specifier = knownText(args()[0]);
    return specifier ? requireModule(specifier, node, run) : unknown(node);
  }
  return callValue(evaluate(callee, frame), call);
}
