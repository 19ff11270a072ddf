// Code behind a condition that cannot be decided: every arm is interpreted from the same state,
// and each variable or property ends up as the union of what the arms left in it.
import type { Node } from '../syntax/ast';
import { choiceAt, lostChoice, type Choice } from './choices';
import type { Condition, Undecided } from './conditions';
import type { Frame, Run } from './frame';
import { unite } from './union';
import { read, type Cell, type Option, type Value } from './value';

export function write(cell: Cell, value: Value, run: Run): void {
  if (run.journal && run.journal !== cell.madeIn && !run.journal.has(cell))
    run.journal.set(cell, read(cell));
  cell.value = value;
}

export type Arm<T> = Option<() => T>;

export const armsOn = <T>(
  { holds, fails }: Undecided,
  then: () => T,
  otherwise: () => T,
): Arm<T>[] => [
  { value: then, choices: [holds] },
  { value: otherwise, choices: [fails] },
];

export function branch<T>(arms: readonly Arm<T>[], node: Node, frame: Frame): Option<T>[] {
  const { run, path } = frame;
  const outer = run.journal;
  const changed = new Set<Cell>();
  const outcomes = arms.map(({ value: take, choices }) => {
    const journal = (run.journal = new Map<Cell, Value>());
    if (frame.isInterpreted) frame.path = [...path, ...choices];
    const value = take();
    const left = new Map<Cell, Value>();
    for (const [cell, before] of journal) {
      left.set(cell, read(cell));
      cell.value = before;
      changed.add(cell);
    }
    return { value, choices, left };
  });
  run.journal = outer;
  frame.path = path;
  for (const cell of changed) {
    const alternatives = outcomes.map(({ choices, left }) => ({
      value: left.get(cell) ?? read(cell),
      choices,
    }));
    write(cell, unite(alternatives, node), run);
  }
  return outcomes;
}

/** The value of an expression that takes one of two arms. */
export function choose(
  condition: Condition,
  then: () => Value,
  otherwise: () => Value,
  node: Node,
  frame: Frame,
): Value {
  if (typeof condition === 'boolean') return condition ? then() : otherwise();
  return unite(branch(armsOn(condition, then, otherwise), node, frame), node);
}

/** Interprets code that may or may not run, and that needs `choices` to do so. */
export function mayRun<T>(
  take: () => T,
  choices: readonly Choice[],
  node: Node,
  frame: Frame,
): T | undefined {
  frame.epoch++;
  const side = (number: number): Choice => ({ ...choiceAt(node, number, frame), isDoubtful: true });
  const arms: Arm<T | undefined>[] = [
    { value: take, choices: [...choices, side(0)] },
    { value: () => undefined, choices: [side(1)] },
  ];
  return branch(arms, node, frame)[0]?.value;
}

/** The old value or the new one, for a write whose condition is lost. */
export const eitherOf = (before: Value, after: Value, node: Node): Value =>
  unite(
    [before, after].map((value) => ({ value, choices: [lostChoice(node)] })),
    node,
  );

/** The choices that lead to the statement which a frame is at. */
export const choicesIn = (frame: Frame, node: Node): readonly Choice[] =>
  frame.mayHaveJumped ? [...frame.path, lostChoice(node)] : frame.path;
