import type { TSESTree } from '@typescript-eslint/utils';
import type { Node } from '../syntax/ast';
import { declare, forgetWrites, store } from './assignments';
import { armsOn, branch, choicesIn, mayRun, type Arm } from './branches';
import { choiceAt, lostChoice, type Choice } from './choices';
import { conditionOn } from './conditions';
import { evaluate } from './expressions';
import type { Frame } from './frame';
import { keysOf } from './globals';
import { itemsOf, toList } from './objects';
import { equals } from './operators';
import { UNDEFINED, unknown, type Value } from './value';

/** How a statement certainly ends. */
type Flow = 'next' | 'return' | 'break' | 'continue';

const declarationIn = (node: Node): Node | null =>
  node.type === 'ExportNamedDeclaration' || node.type === 'ExportDefaultDeclaration'
    ? node.declaration
    : node;

export function executeAll(statements: readonly Node[], frame: Frame): Flow {
  for (const hoisted of statements.map(declarationIn)) {
    if (hoisted?.type === 'FunctionDeclaration' && hoisted.id) {
      declare(hoisted.id, evaluate(hoisted, frame), frame);
    }
  }
  for (const statement of statements) {
    const flow = execute(statement, frame);
    if (flow !== 'next') return flow;
  }
  return 'next';
}

function execute(node: Node | null, frame: Frame): Flow {
  if (!node) return 'next';
  frame.run.enter();
  const flow = executeNode(node, frame);
  frame.run.leave();
  return flow;
}

function executeNode(node: Node, frame: Frame): Flow {
  switch (node.type) {
    case 'BlockStatement':
      return executeAll(node.body, frame);
    case 'ExpressionStatement':
      evaluate(node.expression, frame);
      return 'next';
    case 'VariableDeclaration':
      for (const { id, init } of node.declarations) {
        declare(id, init ? evaluate(init, frame) : UNDEFINED, frame);
      }
      return 'next';
    case 'ExportNamedDeclaration':
      return execute(node.declaration, frame);
    case 'ReturnStatement': {
      const value = node.argument ? evaluate(node.argument, frame) : UNDEFINED;
      frame.returns.push({ value, choices: choicesIn(frame, node) });
      return 'return';
    }
    case 'ThrowStatement':
      return 'return';
    case 'BreakStatement':
    case 'ContinueStatement':
      // Where a label leads is not followed, so nothing after it is certain.
      if (node.label) {
        frame.returns.push({ value: unknown(node), choices: [] });
        frame.path = [...frame.path, lostChoice(node)];
      }
      return node.type === 'BreakStatement' ? 'break' : 'continue';
    case 'LabeledStatement':
      execute(node.body, frame);
      return 'next';
    case 'IfStatement':
      return executeIf(node, frame);
    case 'SwitchStatement':
      return executeSwitch(node, frame);
    case 'TryStatement':
      return executeTry(node, frame);
    case 'ForOfStatement':
    case 'ForInStatement':
      return executeForEach(node, frame);
    case 'ForStatement':
    case 'WhileStatement':
    case 'DoWhileStatement':
      if (node.type === 'ForStatement') execute(node.init, frame);
      return repeat(node, frame, () => execute(node.body, frame));
    default:
      return 'next';
  }
}

function takeOneOf(arms: readonly Arm<Flow>[], node: Node, frame: Frame): Flow {
  const { mayHaveReturned, path } = frame;
  const returnsBefore = frame.returns.length;
  const waysOn: (readonly Choice[])[] = [];
  const isolated = arms.map(({ value: take, choices }) => ({
    choices,
    value: (): Flow => {
      // One arm's early return says nothing about what its sibling certainly does.
      frame.mayHaveReturned = mayHaveReturned;
      const flow = take();
      if (flow !== 'return') waysOn.push(frame.path.slice(path.length));
      return flow;
    },
  }));
  const flows = branch(isolated, node, frame).map(({ value }) => value);
  const hasReturns = frame.returns.length > returnsBefore;
  frame.mayHaveReturned = mayHaveReturned === true || hasReturns;
  if (waysOn.length === 1) frame.path = [...path, ...waysOn.flat()];
  else if (hasReturns || waysOn.length < arms.length)
    frame.path = [...path, { key: frame.run.newKey(), side: 0, node, frame, anyOf: waysOn }];

  const [first = 'next'] = flows;
  if (flows.every((flow) => flow === first)) return first;
  if (flows.some((flow) => flow === 'break' || flow === 'continue')) frame.mayHaveJumped = true;
  return 'next';
}

function executeIf(node: TSESTree.IfStatement, frame: Frame): Flow {
  const condition = conditionOn(evaluate(node.test, frame), 'truthy', node, frame);
  const then = (): Flow => execute(node.consequent, frame);
  const otherwise = (): Flow => execute(node.alternate, frame);
  if (typeof condition === 'boolean') return condition ? then() : otherwise();
  return takeOneOf(armsOn(condition, then, otherwise), node, frame);
}

function executeSwitch(node: TSESTree.SwitchStatement, frame: Frame): Flow {
  const { cases } = node;
  const subject = evaluate(node.discriminant, frame);
  const from = (start: number): Flow => {
    const flow = executeAll(
      cases.slice(start).flatMap(({ consequent }) => consequent),
      frame,
    );
    return flow === 'break' ? 'next' : flow;
  };
  const arms: Arm<Flow>[] = [];
  const unmatched: Choice[] = [];
  const fallback = cases.findIndex(({ test }) => !test);
  let last = fallback < 0 ? cases.length : fallback;
  for (const [index, { test }] of cases.entries()) {
    const equal = test && equals(subject, evaluate(test, frame), node, frame);
    const matches = equal ? conditionOn(equal, 'truthy', node, frame) : false;
    if (matches === true) {
      last = index;
      break;
    }
    if (!matches) continue;
    arms.push({ value: () => from(index), choices: [...unmatched, matches.holds] });
    unmatched.push(matches.fails);
  }
  if (arms.length === 0) return from(last);
  return takeOneOf([...arms, { value: () => from(last), choices: unmatched }], node, frame);
}

function executeTry({ block, handler, finalizer }: TSESTree.TryStatement, frame: Frame): Flow {
  const attempt = (): Flow => execute(block, frame);
  const flow = handler
    ? takeOneOf(
        [attempt, () => execute(handler.body, frame)].map((take, side) => ({
          value: take,
          choices: [choiceAt(handler.parent, side, frame)],
        })),
        handler,
        frame,
      )
    : attempt();
  const final = execute(finalizer, frame);
  return final === 'next' ? flow : final;
}

/** A round that may not happen. If it may return, what follows has a condition that is not kept. */
function mayRunInLoop(
  round: () => void,
  choices: readonly Choice[],
  node: Node,
  frame: Frame,
): void {
  const returnsBefore = frame.returns.length;
  mayRun(round, choices, node, frame);
  if (frame.returns.length === returnsBefore) return;
  frame.mayHaveReturned = true;
  frame.path = [...frame.path, lostChoice(node)];
}

/** A loop that runs an unknown number of times. */
function repeat(node: Node, frame: Frame, body: () => void): Flow {
  const { mayHaveJumped } = frame;
  forgetWrites(node, frame, false);
  mayRunInLoop(body, [], node, frame);
  forgetWrites(node, frame, false);
  frame.mayHaveJumped = mayHaveJumped;
  return 'next';
}

function executeForEach(
  node: TSESTree.ForOfStatement | TSESTree.ForInStatement,
  frame: Frame,
): Flow {
  const { left } = node;
  const subject = evaluate(node.right, frame);
  const list = toList(
    node.type === 'ForInStatement' ? keysOf(subject, node, frame) : subject,
    node,
  );
  const step = (item: Value): Flow => {
    frame.epoch++;
    if (left.type === 'VariableDeclaration') declare(left.declarations[0].id, item, frame);
    else store(left, item, frame);
    return execute(node.body, frame);
  };
  if (!list.isExact && itemsOf(list).some(({ kind }) => kind === 'unknown')) {
    return repeat(node.body, frame, () => {
      for (const { value, choices } of [...list.items])
        mayRunInLoop(() => step(value), choices, node, frame);
    });
  }
  const { mayHaveJumped } = frame;
  for (const { value, choices } of [...list.items]) {
    if (!list.isExact) mayRunInLoop(() => step(value), choices, node, frame);
    const flow = list.isExact ? step(value) : 'next';
    if (flow === 'return') return flow;
    if (flow === 'break') break;
  }
  frame.mayHaveJumped = mayHaveJumped;
  return 'next';
}
