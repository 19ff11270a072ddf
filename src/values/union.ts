import { LIMITS } from '../limits';
import type { Node } from '../syntax/ast';
import { UNDEFINED, unknown, type Choice, type Option, type Single, type Value } from './value';

const NO_CHOICES: readonly Choice[] = [];

export const optionsOf = (value: Value): readonly Option[] =>
  value.kind === 'union' ? value.options : [{ value, choices: NO_CHOICES }];

export const singlesOf = (value: Value): Single[] => optionsOf(value).map(({ value }) => value);

export const exclude = (a: readonly Choice[], b: readonly Choice[]): boolean =>
  a.some((one) => b.some((other) => one.key === other.key && one.side !== other.side));

/** Both sets of choices at once, or undefined when they cannot be made together. */
export function joinChoices(
  a: readonly Choice[],
  b: readonly Choice[],
): readonly Choice[] | undefined {
  if (a.length === 0) return b;
  if (b.length === 0) return a;
  if (exclude(a, b)) return undefined;
  return [...a, ...b.filter((one) => !a.some((other) => other.key === one.key))];
}

const tooManyAlternatives = (node: Node): Value =>
  unknown(node, `it has more than ${LIMITS.alternatives} alternatives`);

/** One value that may be any of several. */
export function unite(alternatives: readonly Option<Value>[], node: Node): Value {
  const first = alternatives[0]?.value ?? UNDEFINED;
  if (alternatives.every(({ value }) => value === first)) return first;
  const options: Option[] = [];
  for (const alternative of alternatives) {
    for (const { value, choices: inner } of optionsOf(alternative.value)) {
      const choices = joinChoices(alternative.choices, inner);
      if (choices) options.push({ value, choices });
    }
    if (options.length > LIMITS.alternatives) return tooManyAlternatives(node);
  }
  return options.length > 0 ? { kind: 'union', options } : unknown(node);
}

export function mapValue(value: Value, node: Node, map: (single: Single) => Value): Value {
  if (value.kind !== 'union') return map(value);
  return unite(
    value.options.map(({ value: single, choices }) => ({ value: map(single), choices })),
    node,
  );
}

/** Marks the choices of the options that `applies` picks. */
export function markChoices(
  value: Value,
  mark: (choice: Choice, single: Single) => Partial<Choice> | undefined,
): Value {
  if (value.kind !== 'union') return value;
  const options = value.options.map((option) => ({
    value: option.value,
    choices: option.choices.map((choice) => ({ ...choice, ...mark(choice, option.value) })),
  }));
  return { kind: 'union', options };
}
