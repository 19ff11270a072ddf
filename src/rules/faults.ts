import { isUnguarded } from '../sites/guards';
import type { Node } from '../syntax/ast';
import { provenOptions, type Choice, type Option } from '../values';

export interface Proven<T, F> extends Option<T> {
  readonly fault: F;
  readonly isOneMistake: boolean;
}

/** The alternatives that are faulty and can be shown to occur at `site`. */
export function provenFaults<T, F>(
  options: readonly Option<T>[],
  check: (value: T) => F | undefined,
  site: Node,
  use: Node,
  trusts: (choice: Choice) => boolean = () => true,
): Proven<T, F>[] {
  const only = options.length === 1 ? options[0] : undefined;
  if (only) {
    const fault = check(only.value);
    return fault === undefined
      ? []
      : [{ value: only.value, choices: only.choices, fault, isOneMistake: true }];
  }
  const checked = options.map(({ value, choices }) => ({
    value: { value, fault: check(value) },
    choices,
  }));
  if (checked.every(({ value }) => value.fault === undefined)) return [];
  const isTrusted = (choice: Choice): boolean => trusts(choice) && isUnguarded(choice, site, use);
  const proven = provenOptions(checked, ({ fault }) => fault !== undefined, isTrusted);
  const isOneMistake = proven.length === options.length;
  return proven.flatMap(({ value: { value, fault }, choices }) =>
    fault === undefined ? [] : { value, choices, fault, isOneMistake },
  );
}
