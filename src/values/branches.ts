// Code behind a condition that cannot be decided: every arm is interpreted from the same state,
// and each variable or property ends up as the union of what the arms left in it.
import { sourceOf, unwrap, type Node } from '../syntax/ast';
import type { Frame, Run } from './frame';
import { unite } from './union';
import { read, type Cell, type Choice, type Value } from './value';

export function write(cell: Cell, value: Value, run: Run): void {
  if (run.journal && !run.journal.has(cell)) run.journal.set(cell, read(cell));
  cell.value = value;
}

/** A choice that belongs to one node. */
export const choiceAt = (node: Node, side: number, frame: Frame): Choice => ({
  key: `${frame.id}.${frame.epoch}@${node.range[0]}-${node.range[1]}`,
  side,
  node,
  kind: 'branch',
});

/** The choices for a test that holds and one that fails. The same test gives the same keys. */
export function choicesOn(test: Node, node: Node, frame: Frame): [Choice, Choice] {
  let inner = unwrap(test);
  let negated = 0;
  while (inner.type === 'UnaryExpression' && inner.operator === '!') {
    inner = unwrap(inner.argument);
    negated ^= 1;
  }
  const key = `${frame.id}.${frame.epoch}:${sourceOf(inner)}`;
  return [
    { key, side: negated, node, kind: 'branch' },
    { key, side: negated ^ 1, node, kind: 'branch' },
  ];
}

export interface Arm<T> {
  readonly choice: Choice;
  readonly take: () => T;
}

export function branch<T>(arms: readonly Arm<T>[], node: Node, frame: Frame): T[] {
  const { run, path } = frame;
  const outer = run.journal;
  const changed = new Set<Cell>();
  const outcomes = arms.map(({ choice, take }) => {
    const journal = (run.journal = new Map<Cell, Value>());
    frame.path = [...path, choice];
    const result = take();
    const left = new Map<Cell, Value>();
    for (const [cell, before] of journal) {
      left.set(cell, read(cell));
      cell.value = before;
      changed.add(cell);
    }
    return { choice, result, left };
  });
  run.journal = outer;
  frame.path = path;
  for (const cell of changed) {
    const alternatives = outcomes.map(({ choice, left }) => ({
      value: left.get(cell) ?? read(cell),
      choices: [choice],
    }));
    write(cell, unite(alternatives, node), run);
  }
  return outcomes.map(({ result }) => result);
}

/** The value of an expression that takes one of several arms. */
export function branchValue(arms: readonly Arm<Value>[], node: Node, frame: Frame): Value {
  const values = branch(arms, node, frame);
  return unite(
    arms.flatMap(({ choice }, index) => {
      const value = values[index];
      return value ? [{ value, choices: [choice] }] : [];
    }),
    node,
  );
}

/** Interprets code that may or may not run. */
export function perhaps<T>(take: () => T, node: Node, frame: Frame): T | undefined {
  frame.epoch++;
  const skip = (): undefined => undefined;
  const arms = [take, skip].map((arm, side) => ({
    choice: { ...choiceAt(node, side, frame), doubtful: true },
    take: arm,
  }));
  return branch<T | undefined>(arms, node, frame)[0];
}

/** The old value or the new one, for a write that may not happen. */
export const eitherOf = (before: Value, after: Value, node: Node): Value =>
  unite(
    [before, after].map((value) => ({ value, choices: [] })),
    node,
  );
