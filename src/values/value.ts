import { LIMITS } from '../limits';
import type { FunctionNode, Node } from '../syntax/ast';
import type { Choice } from './choices';
import type { Frame } from './frame';

export type Single = Text | Primitive | ObjectValue | List | Closure | Unknown;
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
  /** For a property that a spread or an assignment added: it may be absent on some branches. */
  readonly isOptional?: boolean;
  /** The branch in which its object was made. Outside that branch it has no earlier value. */
  readonly madeIn?: object;
}

interface Container {
  /** Made by code being interpreted, whose changes to it are followed. */
  readonly isMutable: boolean;
  /** Frozen or `as const`: handing it to other code does not change it. */
  isFrozen?: boolean;
  readonly node: Node;
}

export interface ObjectValue extends Container {
  readonly kind: 'object';
  readonly cells: Map<string, Cell>;
  /** Set when the object may have more keys than `cells`: gives the value of such a key. */
  otherKeys?: (key: string) => Value;
  readonly madeIn?: object;
}

/** An array or a Set. */
export interface List extends Container {
  readonly kind: 'list';
  /** Each item, with the choices under which the list holds it. */
  items: Option<Value>[];
  /** Whether each item is there exactly once, in this position. */
  isExact: boolean;
}

export interface Closure {
  readonly kind: 'function';
  readonly node: FunctionNode;
  readonly frame: Frame;
}

/** A call of an unknown function, or an operator with an unknown operand. */
export interface Application {
  readonly node: Node;
  readonly frame: Frame;
  /** The frame's epoch, which tells one round's call from the next one's. */
  readonly epoch?: number;
  /** Computed on demand: the arguments of most unknown functions are never looked at. */
  readonly args: () => readonly Value[];
}

/** What is read from an unknown value: a key, or a call. */
export type Step = string | Application;

/** Where an unknown value comes from, such as a package, one of its exports, a call and a key. */
export interface Origin {
  /**
   * `unread` is an import that the evaluator was told not to follow. An `operator` has its operands
   * as its first step. `other` is code that is not understood or, by the name `item`, any one of a written list.
   */
  readonly root: 'package' | 'unread' | 'global' | 'parameter' | 'this' | 'operator' | 'other';
  readonly name: string;
  /** For a parameter, or a variable that is only declared: its whole pattern. */
  readonly node?: Node;
  readonly steps: readonly Step[];
}

export interface Unknown {
  readonly kind: 'unknown';
  /** Why, if more can be said than that `node` is computed at run time. */
  readonly why?: string;
  readonly node: Node;
  readonly origin: Origin;
  /** The left side of an `&&` that stopped there. */
  readonly isFalsy?: boolean;
  /** The same for `||` and for `??`. */
  readonly isAtLeast?: 'truthy' | 'present';
}

export interface Option<T = Single> {
  readonly value: T;
  readonly choices: readonly Choice[];
}

export interface Union {
  readonly kind: 'union';
  readonly options: readonly Option[];
}

export const TRUE: Primitive = { kind: 'primitive', value: true };
export const FALSE: Primitive = { kind: 'primitive', value: false };

export function primitive(value: Primitive['value']): Primitive {
  if (typeof value === 'boolean') return value ? TRUE : FALSE;
  return { kind: 'primitive', value };
}

export const UNDEFINED = primitive(undefined);
/** A key that is not there: unlike `undefined`, it overrides nothing when spread. */
export const ABSENT = primitive(undefined);

export const unknown = (node: Node, why?: string): Unknown => ({
  kind: 'unknown',
  node,
  why,
  origin: { root: 'other', name: '', node, steps: [] },
});

export const rooted = (
  node: Node,
  root: Origin['root'],
  name: string,
  pattern?: Node,
): Unknown => ({ kind: 'unknown', node, origin: { root, name, node: pattern, steps: [] } });

/** The result of an operation that is understood, and is unknown only because an operand is. */
export const computed = (
  operator: string,
  operands: readonly Value[],
  node: Node,
  frame: Frame,
): Unknown => ({
  kind: 'unknown',
  node,
  origin: { root: 'operator', name: operator, steps: [{ node, frame, args: () => operands }] },
});

export function stepInto(value: Unknown, step: Step, node: Node): Unknown {
  const { origin, why } = value;
  if (why !== undefined) return value;
  if (origin.steps.length >= LIMITS.originSteps) return unknown(node);
  return { kind: 'unknown', node, origin: { ...origin, steps: [...origin.steps, step] } };
}

/** An origin's steps as text, such as `create.().name`. */
export const stepsOf = (origin: Origin): string =>
  origin.steps.map((step) => (typeof step === 'string' ? step : '()')).join('.');

export function read(cell: Cell): Value {
  if (typeof cell.value === 'function') cell.value = cell.value();
  return cell.value;
}

export const isContainer = (value: Value): value is ObjectValue | List =>
  value.kind === 'object' || value.kind === 'list';

export const isNullish = (value: Value): boolean =>
  value.kind === 'primitive' && (value.value === null || value.value === undefined);

/** Nothing is there: `undefined`, `null`, `false`, or an `&&` that stopped early. */
export const isUnset = (value: Value): boolean =>
  value.kind === 'primitive' ? !value.value : value.kind === 'unknown' && value.isFalsy === true;

/** Where a value comes from, without its last `count` steps. */
export const originBefore = (origin: Origin, count: number): Origin => ({
  ...origin,
  steps: origin.steps.slice(0, origin.steps.length - count),
});

/** The calls on the way to a value. */
export const callsIn = ({ steps }: Origin): Application[] =>
  steps.filter((step) => typeof step !== 'string');
