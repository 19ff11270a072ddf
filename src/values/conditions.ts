// From a value that is tested to the choices that its outcomes stand for.
import { hasHole, knownParts } from '../holes';
import type { Node } from '../syntax/ast';
import { joinChoices, type Choice } from './choices';
import type { Frame } from './frame';
import { nameOfInput } from './inputs';
import { optionsOf } from './union';
import { computed, isNullish, type Single, type Unknown, type Value } from './value';

export interface Undecided {
  readonly holds: Choice;
  readonly fails: Choice;
}

export type Condition = boolean | Undecided;

/** `present` is the question that `??` and default values ask. */
export type Question = 'truthy' | 'present';

export const negate = (condition: Condition): Condition =>
  typeof condition === 'boolean' ? !condition : { holds: condition.fails, fails: condition.holds };

function answer(single: Single, question: Question): boolean | undefined {
  if (single.kind === 'unknown') {
    if (single.isAtLeast === 'truthy' || single.isAtLeast === question) return true;
    return single.isFalsy && question === 'truthy' ? false : undefined;
  }
  if (question === 'present') return !isNullish(single);
  if (single.kind === 'primitive') return Boolean(single.value);
  if (single.kind !== 'text' || knownParts(single.text).join('') !== '') return true;
  return single.text === '' ? false : undefined;
}

/** The answer that all of a value's alternatives give, if they agree. */
export function truthiness(value: Value): boolean | undefined {
  const [first, ...rest] = optionsOf(value).map((option) => answer(option.value, 'truthy'));
  return rest.every((each) => each === first) ? first : undefined;
}

function constantName(value: Value): string | undefined {
  if (value.kind === 'primitive') return String(value.value);
  return value.kind === 'text' && !hasHole(value.text) ? JSON.stringify(value.text) : undefined;
}

/** The same test of the same input gives the same key, however it is written. */
function testInput(tested: Unknown, question: Question, node: Node, frame: Frame): Condition {
  const { root, name, steps } = tested.origin;
  const [step] = steps;
  const isOperation = root === 'operator' && steps.length === 1 && question === 'truthy';
  const [first, second] = isOperation && typeof step === 'object' ? step.args() : [];
  if (first?.kind === 'unknown' && (name === '!' || name === 'Boolean')) {
    const inner = testInput(first, question, node, frame);
    return name === '!' ? negate(inner) : inner;
  }

  const isEquality = (name === '===' || name === '==') && first?.kind === 'unknown' && second;
  const constant = isEquality ? constantName(second) : undefined;
  const subject = isEquality && constant !== undefined ? first : tested;
  // What is not understood may also change between two tests.
  const input = subject.origin.root === 'other' ? frame.run.newKey() : nameOfInput(subject.origin);
  const key = `${input}${constant === undefined ? question : name + constant}`;
  const isMissing = constant === 'undefined' || constant === 'null' || constant === '""';
  return {
    holds: {
      key,
      side: 0,
      node,
      frame,
      tested,
      pins: constant !== undefined && name === '===' ? input : undefined,
      lacks: isMissing ? input : undefined,
    },
    fails: { key, side: 1, node, frame, tested, lacks: constant === undefined ? input : undefined },
  };
}

type Ways = readonly (readonly Choice[])[];

/** A condition that holds on some ways through the code, and fails on the others. */
function compound(holding: Ways, failing: Ways, node: Node, frame: Frame): Condition {
  if (holding.length === 0 || failing.length === 0) return holding.length > 0;
  const key = frame.run.newKey();
  return {
    holds: { key, side: 0, node, frame, anyOf: holding },
    fails: { key, side: 1, node, frame, anyOf: failing },
  };
}

export function conditionOn(value: Value, question: Question, node: Node, frame: Frame): Condition {
  if (value.kind !== 'union') {
    const decided = answer(value, question);
    if (decided !== undefined) return decided;
    const tested = value.kind === 'unknown' ? value : computed('text', [value], node, frame);
    return testInput(tested, question, node, frame);
  }
  const holding: (readonly Choice[])[] = [];
  const failing: (readonly Choice[])[] = [];
  for (const { value: single, choices } of value.options) {
    const inner = conditionOn(single, question, node, frame);
    if (typeof inner === 'boolean') {
      (inner ? holding : failing).push(choices);
      continue;
    }
    const [holds, fails] = [inner.holds, inner.fails].map((side) => joinChoices(choices, [side]));
    if (holds) holding.push(holds);
    if (fails) failing.push(fails);
  }
  return compound(holding, failing, node, frame);
}

export function allOf(conditions: readonly Condition[], node: Node, frame: Frame): Condition {
  if (conditions.includes(false)) return false;
  const open = conditions.filter((each) => typeof each !== 'boolean');
  if (open.length <= 1) return open[0] ?? true;
  const failing = open.map(({ fails }) => [fails]);
  return compound([open.map(({ holds }) => holds)], failing, node, frame);
}

export const anyOf = (conditions: readonly Condition[], node: Node, frame: Frame): Condition =>
  negate(allOf(conditions.map(negate), node, frame));

/** What must be chosen for a condition to hold. Undefined when it never does. */
export function choicesFor(condition: Condition): readonly Choice[] | undefined {
  if (typeof condition !== 'boolean') return [condition.holds];
  return condition ? [] : undefined;
}
