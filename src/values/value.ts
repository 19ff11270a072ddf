import type { FunctionNode, Node } from '../syntax/ast';
import type { Frame } from './frame';

export type Single = Text | Primitive | ObjectValue | List | Closure | Element | Unknown;
export type Value = Single | Union;

/** A run of text, or one hole, with the node it came from. */
export interface Piece {
  readonly text: string;
  readonly node: Node;
  /** For a hole: what little is known about it. */
  readonly hole?: Value;
}

export interface Text {
  readonly kind: 'text';
  /** The pieces joined; see holes.ts. */
  readonly text: string;
  readonly pieces: readonly Piece[];
}

export interface Primitive {
  readonly kind: 'primitive';
  readonly value: number | boolean | null | undefined;
}

/** A variable or a property. One that is only declared is computed when first read. */
export interface Cell {
  value: Value | (() => Value);
}

interface Mutable {
  /** Made by code being interpreted, which may go on to change it. */
  readonly live: boolean;
  /** Frozen or `as const`: handing it to other code does not change it. */
  sealed?: boolean;
  readonly node: Node;
}

export interface ObjectValue extends Mutable {
  readonly kind: 'object';
  readonly cells: Map<string, Cell>;
  /** Set when the object may have more keys than `cells`: gives the value of such a key. */
  others?: (key: string) => Value;
}

/** An array or a Set. */
export interface List extends Mutable {
  readonly kind: 'list';
  readonly items: Value[];
  /** Whether each item is there exactly once, in this position. */
  exact: boolean;
  /** Went through a filter that could not be decided, so no item is certain to be left. */
  readonly filtered?: boolean;
}

export interface Closure {
  readonly kind: 'function';
  readonly node: FunctionNode;
  readonly frame: Frame;
}

export interface Element {
  readonly kind: 'element';
  readonly type: Value;
  readonly props: ObjectValue;
}

/** What is read from an unknown value: a key, or a call with its arguments. */
export type Step = string | (() => readonly Value[]);

/** Where an unknown value comes from, as in package `next/router`, `useRouter`, call, `asPath`. */
export interface Origin {
  /** `unread` is an import that the evaluator was told not to follow. */
  readonly root: 'package' | 'unread' | 'global' | 'parameter' | 'this';
  readonly name: string;
  /** For a parameter, or a variable that is only declared: its whole pattern. */
  readonly pattern?: Node;
  readonly steps: readonly Step[];
}

export interface Unknown {
  readonly kind: 'unknown';
  /** Why, if more can be said than that `node` is computed at run time. */
  readonly why?: string;
  readonly node: Node;
  readonly origin?: Origin;
  /** The left side of an `&&` that stopped there. */
  readonly falsy?: boolean;
}

/** One way that a branching construct can go. Choices with one key and two sides exclude each other. */
export interface Choice {
  readonly key: string;
  readonly side: number;
  /** The conditional, `if`, `switch`, default value, spread or loop. */
  readonly node: Node;
  readonly kind: 'branch' | 'item';
  /** Made inside a function that has since returned. */
  readonly returned?: boolean;
  /** Possibly never taken where the value is used, so it proves nothing alone. */
  readonly doubtful?: boolean;
}

export interface Option<T = Single> {
  readonly value: T;
  readonly choices: readonly Choice[];
}

export interface Union {
  readonly kind: 'union';
  readonly options: readonly Option[];
}

export const primitive = (value: Primitive['value']): Primitive => ({ kind: 'primitive', value });

export const UNDEFINED = primitive(undefined);
/** A key that is not there: unlike `undefined`, it overrides nothing when spread. */
export const ABSENT = primitive(undefined);

export const unknown = (node: Node, why?: string): Unknown => ({ kind: 'unknown', node, why });

export const rooted = (
  node: Node,
  root: Origin['root'],
  name: string,
  pattern?: Node,
): Unknown => ({
  kind: 'unknown',
  node,
  origin: { root, name, pattern, steps: [] },
});

const MOST_STEPS = 16;

export function stepInto(value: Unknown, step: Step, node: Node): Unknown {
  const { origin, why } = value;
  if (!origin || origin.steps.length >= MOST_STEPS) return why ? value : unknown(node);
  return { kind: 'unknown', node, why, origin: { ...origin, steps: [...origin.steps, step] } };
}

/** An origin's steps as text, such as `useRouter.().asPath`. */
export const stepsOf = (origin: Origin): string =>
  origin.steps.map((step) => (typeof step === 'string' ? step : '()')).join('.');

export function read(cell: Cell): Value {
  if (typeof cell.value === 'function') cell.value = cell.value();
  return cell.value;
}

export const isNullish = (value: Value): boolean =>
  value.kind === 'primitive' && (value.value === null || value.value === undefined);

/** Nothing is there: `undefined`, `null`, `false`, or an `&&` that stopped early. */
export const isUnset = (value: Value): boolean =>
  value.kind === 'primitive' ? !value.value : value.kind === 'unknown' && value.falsy === true;
