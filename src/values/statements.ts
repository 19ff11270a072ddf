import type { TSESTree } from '@typescript-eslint/utils';
import { declare, forgetWrites, store } from './assignments';
import type { Node } from '../syntax/ast';
import { branch, choiceAt, choicesOn, perhaps, type Arm } from './branches';
import { evaluate } from './expressions';
import type { Frame } from './frame';
import { keysOf } from './globals';
import { toList } from './objects';
import { equality, truthiness } from './operators';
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
      frame.returns.push({ value, choices: frame.path });
      return 'return';
    }
    case 'ThrowStatement':
      return 'return';
    case 'BreakStatement':
    case 'ContinueStatement':
      // Where a label leads is not followed, so nothing after it is certain.
      if (node.label) frame.returns.push({ value: unknown(node), choices: [] });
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
  const { mayHaveReturned } = frame;
  const returnsBefore = frame.returns.length;
  // One arm's early return says nothing about what its sibling certainly does.
  const isolated = arms.map(({ choice, take }) => ({
    choice,
    take: (): Flow => {
      frame.mayHaveReturned = mayHaveReturned;
      return take();
    },
  }));
  const flows = branch(isolated, node, frame);
  frame.mayHaveReturned = mayHaveReturned === true || frame.returns.length > returnsBefore;
  const [first = 'next'] = flows;
  if (flows.every((flow) => flow === first)) return first;
  if (flows.some((flow) => flow === 'break' || flow === 'continue')) frame.mayHaveJumped = true;
  const goingOn = arms.filter((_, index) => flows[index] !== 'return');
  if (goingOn.length === 1) frame.path = [...frame.path, ...goingOn.map(({ choice }) => choice)];
  return 'next';
}

function executeIf(node: TSESTree.IfStatement, frame: Frame): Flow {
  const decided = truthiness(evaluate(node.test, frame));
  if (decided !== undefined) return execute(decided ? node.consequent : node.alternate, frame);
  const [holds, fails] = choicesOn(node.test, node, frame);
  const arms = [
    { choice: holds, take: () => execute(node.consequent, frame) },
    { choice: fails, take: () => execute(node.alternate, frame) },
  ];
  return takeOneOf(arms, node, frame);
}

function executeSwitch(node: TSESTree.SwitchStatement, frame: Frame): Flow {
  const { cases } = node;
  const subject = evaluate(node.discriminant, frame);
  const matches = cases.map(({ test }) =>
    test ? equality(subject, evaluate(test, frame)) : false,
  );
  const certain = matches.indexOf(true);
  const fallback = cases.findIndex(({ test }) => !test);
  const last = certain >= 0 ? certain : fallback >= 0 ? fallback : cases.length;
  const possible = cases.flatMap((_, index) =>
    matches[index] === undefined && (certain < 0 || index < certain) ? [index] : [],
  );
  const from = (start: number): Flow => {
    const flow = executeAll(
      cases.slice(start).flatMap(({ consequent }) => consequent),
      frame,
    );
    return flow === 'break' ? 'next' : flow;
  };
  if (possible.length === 0) return from(last);
  const arms = [...possible, last].map((start) => ({
    choice: choiceAt(node, start, frame),
    take: () => from(start),
  }));
  return takeOneOf(arms, node, frame);
}

function executeTry({ block, handler, finalizer }: TSESTree.TryStatement, frame: Frame): Flow {
  const attempt = (): Flow => execute(block, frame);
  const flow = handler
    ? takeOneOf(
        [attempt, () => execute(handler.body, frame)].map((take, side) => ({
          choice: choiceAt(handler.parent, side, frame),
          take,
        })),
        handler,
        frame,
      )
    : attempt();
  const final = execute(finalizer, frame);
  return final === 'next' ? flow : final;
}

/** A loop that runs an unknown number of times. */
function repeat(node: Node, frame: Frame, body: () => void): Flow {
  const { mayHaveJumped } = frame;
  forgetWrites(node, frame, false);
  perhaps(body, node, frame);
  forgetWrites(node, frame, false);
  frame.mayHaveJumped = mayHaveJumped;
  frame.mayHaveReturned ||= frame.returns.length > 0;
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
  const items = [...list.items];
  if (items.some(({ kind }) => kind === 'unknown') && !list.exact) {
    return repeat(node.body, frame, () => items.map(step));
  }
  const { mayHaveJumped } = frame;
  for (const item of items) {
    const flow = list.exact ? step(item) : (perhaps(() => step(item), node, frame), 'next');
    if (flow === 'return') return flow;
    if (flow === 'break') break;
  }
  frame.mayHaveJumped = mayHaveJumped;
  return 'next';
}
