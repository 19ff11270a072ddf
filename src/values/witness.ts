// Alternatives are combined blindly, so some combinations cannot occur: two conditions may depend
// on each other in ways that no syntax shows. Each single branch can be taken, though. A fault is
// therefore proven only by a branch that leads to a fault whatever else is chosen.
import { enclosingFunction, fileOf, isWithin } from '../syntax/ast';
import { exclude } from './union';
import type { Choice, Option } from './value';

/** Whether `inner` is only reached by way of `outer`. */
function leadsTo({ node: outer }: Choice, { node: inner }: Choice): boolean {
  if (isWithin(inner, outer)) return true;
  const mayReturn = outer.type === 'IfStatement' || outer.type === 'SwitchStatement';
  return (
    mayReturn &&
    outer.range[0] < inner.range[0] &&
    enclosingFunction(outer) === enclosingFunction(inner) &&
    fileOf(outer) === fileOf(inner)
  );
}

/** The faulty options that some run of the code must reach. */
export function provenOptions<T>(
  options: readonly Option<T>[],
  isFaulty: (value: T) => boolean,
  isTrusted: (choice: Choice) => boolean,
): Option<T>[] {
  const faulty = options.filter(({ value }) => isFaulty(value));
  if (faulty.length === options.length) return faulty;
  const sound = options.filter((option) => !faulty.includes(option));
  return faulty.filter(({ choices }) =>
    choices.some((choice) => {
      const way = choices.filter((outer) => leadsTo(outer, choice));
      const isTaken = !choice.doubtful && isTrusted(choice);
      return isTaken && sound.every((option) => exclude(way, option.choices));
    }),
  );
}
