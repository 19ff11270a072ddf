// Each alternative of a value keeps the choices that lead to it. proof.ts decides what they prove.
import type { Node } from '../syntax/ast';
import type { Frame } from './frame';
import type { Unknown } from './value';

/** One way that a condition can go. Choices with one key and two sides exclude each other. */
export interface Choice {
  readonly key: string;
  readonly side: number;
  /** The conditional, `if`, `switch`, default value, spread or loop. */
  readonly node: Node;
  readonly frame?: Frame;
  /** The value that was tested, on which other conditions may depend too. */
  readonly tested?: Unknown;
  /** It says that this subject equals one constant, and so no other. */
  readonly pins?: string;
  /** It says that this run-time value is missing. */
  readonly lacks?: string;
  /** For a compound condition: it is made when all the choices of one of these lists are. */
  readonly anyOf?: readonly (readonly Choice[])[];
  /** It may never be made where the value is used, so no fault can rest on it alone. */
  readonly isDoubtful?: boolean;
  /** It stands for a condition that was lost. Nothing that needs it is proven. */
  readonly isLost?: boolean;
  /** It is taken to be made, however little is understood of it. */
  readonly isGranted?: boolean;
}

export const NO_CHOICES: readonly Choice[] = [];

/** A choice that belongs to one node, such as whether a spread holds a key. */
export const choiceAt = (node: Node, side: number, frame: Frame): Choice => ({
  key: `${frame.id}.${frame.epoch}@${node.range[0]}-${node.range[1]}`,
  side,
  node,
  frame,
});

export const lostChoice = (node: Node): Choice => ({ key: 'lost', side: 0, node, isLost: true });

/** Both sets of choices at once, or undefined when they plainly cannot be made together. */
export function joinChoices(
  a: readonly Choice[],
  b: readonly Choice[],
): readonly Choice[] | undefined {
  if (a.length === 0) return b;
  if (b.length === 0) return a;
  const joined = [...a];
  for (const choice of b) {
    const same = a.find(({ key }) => key === choice.key);
    if (!same) joined.push(choice);
    else if (same.side !== choice.side) return undefined;
  }
  return joined;
}

/** The choices that every one of several lists makes. */
export const commonChoices = ([first = [], ...rest]: readonly (readonly Choice[])[]): Choice[] =>
  first.filter(({ key, side }) =>
    rest.every((choices) => choices.some((other) => other.key === key && other.side === side)),
  );
