import { LIMITS } from '../limits';
import type { Node } from '../syntax/ast';
import { NO_CHOICES, joinChoices } from './choices';
import { UNDEFINED, unknown, type Option, type Single, type Value } from './value';

export const always = <T>(value: T): Option<T> => ({ value, choices: NO_CHOICES });

export const optionsOf = (value: Value): readonly Option[] =>
  value.kind === 'union' ? value.options : [always(value)];

/** Every alternative without its conditions. That is for asking what may be, and proves nothing. */
export const singlesOf = (value: Value): Single[] =>
  value.kind === 'union' ? value.options.map((option) => option.value) : [value];

/** What each option leads to, under the choices of both. */
export function expandOptions<A, B>(
  options: readonly Option<A>[],
  expand: (value: A) => readonly Option<B>[],
): Option<B>[] {
  const expanded: Option<B>[] = [];
  for (const outer of options) {
    for (const inner of expand(outer.value)) {
      const choices = joinChoices(outer.choices, inner.choices);
      if (choices) expanded.push({ value: inner.value, choices });
    }
  }
  return expanded;
}

/** One value from alternatives of which one is always taken. */
export function unite(alternatives: readonly Option<Value>[], node: Node): Value {
  const first = alternatives[0]?.value ?? UNDEFINED;
  if (alternatives.every(({ value }) => value === first)) return first;
  const options: Option[] = [];
  for (const alternative of alternatives) {
    options.push(...expandOptions([alternative], optionsOf));
    if (options.length > LIMITS.alternatives)
      return unknown(node, `it has more than ${LIMITS.alternatives} alternatives`);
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
