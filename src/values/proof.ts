// The one notion of proof. A faulty alternative is proven when:
// 1. its choices, and those of the guards around its use, can all be made in one run of the code;
// 2. none of them is lost, or rests on code that is not understood; and
// 3. one branch leads to a fault whatever else is chosen. Two conditions may depend on each other in
//    ways that no syntax shows, so a fault that takes a combination of them proves nothing.
import { LIMITS } from '../limits';
import { enclosingFunction, isWithin, type Node } from '../syntax/ast';
import { lostChoice, type Choice } from './choices';
import { isSupplied } from './frame';
import { areRelated, basisOf, nameOfInput, type Basis } from './inputs';
import type { Option, Text } from './value';

/** A simple choice in one run of the code. */
interface Made {
  readonly choice: Choice;
  /** The outermost compound choice that it is part of, or itself. */
  readonly written: Choice;
}

/** Simple choices that make all the given ones together, or undefined when none do. */
function findRun(choices: readonly Choice[]): Made[] | undefined {
  const made: Made[] = [];
  const sides = new Map<string, number>();
  const pinned = new Map<string, string>();
  let steps = 0;

  /** Depth first, with the simple choices ahead of the compound ones that they may settle. */
  const make = (pending: readonly Made[]): boolean => {
    const start = made.length;
    const compounds: Made[] = [];
    const isPossible = pending.every((each) => {
      const { key, side, pins, anyOf } = each.choice;
      if (anyOf) return compounds.push(each) > 0;
      if (sides.has(key)) return sides.get(key) === side;
      if (pins !== undefined && pinned.has(pins)) return false;
      if (pins !== undefined) pinned.set(pins, key);
      sides.set(key, side);
      return made.push(each) > 0;
    });
    const [first, ...rest] = compounds;
    if (isPossible && !first) return true;
    if (isPossible && first) {
      const { written } = first;
      if (++steps > LIMITS.proofSteps)
        return made.push({ choice: lostChoice(written.node), written }) > 0;
      const follow = (way: readonly Choice[]): boolean =>
        make([...way.map((choice) => ({ choice, written })), ...rest]);
      if (first.choice.anyOf?.some(follow)) return true;
    }
    for (const { choice } of made.splice(start)) {
      sides.delete(choice.key);
      if (choice.pins !== undefined) pinned.delete(choice.pins);
    }
    return false;
  };

  return make(choices.map((choice) => ({ choice, written: choice }))) ? made : undefined;
}

/** Whether some run of the code makes all these choices. */
export const isPossible = (choices: readonly Choice[]): boolean => findRun(choices) !== undefined;

/** Whether `inner` is written behind `outer`, so that its author took both to be possible together. */
function leadsTo(outer: Node, inner: Node): boolean {
  if (isWithin(inner, outer)) return true;
  const mayJump = outer.type.endsWith('Statement');
  return (
    mayJump && outer.range[0] < inner.range[0] && isWithin(inner, enclosingFunction(outer) ?? outer)
  );
}

const isChain = (nodes: readonly Node[]): boolean =>
  nodes.every((node, index) => index === 0 || leadsTo(nodes[index - 1] ?? node, node));

const pathOf = ({ text }: Text): string => text.replace(/[?#][^]*/, '');

/** The alternatives of a value at one use, and what is known there. */
export interface Evidence<T> {
  readonly options: readonly Option<T>[];
  /** The choices that lead to the use. */
  readonly assumed: readonly Choice[];
  readonly isFaulty: (value: T) => boolean;
  readonly textsOf: (value: T) => readonly Text[];
}

class Proof<T> {
  private readonly bases = new Map<Choice['tested'], Basis>();
  private readonly assumed: ReadonlySet<Choice>;
  private readonly runs = new Map<Option<T>, Made[]>();
  private readonly sound: readonly Option<T>[];

  constructor(private readonly evidence: Evidence<T>) {
    const { options, assumed, isFaulty } = evidence;
    this.assumed = new Set(assumed);
    for (const option of options) {
      const run = findRun([...assumed, ...option.choices]);
      if (run) this.runs.set(option, run);
    }
    this.sound = [...this.runs.keys()].filter(({ value }) => !isFaulty(value));
  }

  private basisOf({ tested, frame }: Choice): Basis | undefined {
    if (tested && frame && !this.bases.has(tested)) {
      frame.run.bounded(tested.node, () => (this.bases.set(tested, basisOf(tested)), tested));
    }
    return this.bases.get(tested);
  }

  /** A guard cannot have looked at a route that is written behind it, so what it rests on does not matter. */
  private isAheadOf(guard: Choice, texts: readonly Text[]): boolean {
    return (
      this.assumed.has(guard) &&
      /^(?:If|Switch)Statement$|^(?:Conditional|Logical)Expression$/.test(guard.node.type) &&
      !isSupplied(guard.node, guard.frame) &&
      texts.length > 0 &&
      texts.every(({ pieces }) => pieces.every(({ node }) => leadsTo(guard.node, node)))
    );
  }

  private isUnderstood({ choice, written }: Made, texts: readonly Text[]): boolean {
    if (written.isGranted === true || this.isAheadOf(written, texts)) return true;
    if (!choice.tested) return !choice.isLost;
    const basis = this.basisOf(choice);
    // Where the evaluator supplied nothing, a branch that someone wrote is taken to be reachable.
    if (!basis || (basis.isOpaque && isSupplied(choice.node, choice.frame))) return false;
    return !basis.examines.some((examined) =>
      texts.some(({ pieces }) => pieces.some(({ node }) => isWithin(node, examined))),
    );
  }

  private maySettle(a: Made, b: Made): boolean {
    const [x, y] = [a.written.node, b.written.node];
    if (leadsTo(x, y) || leadsTo(y, x)) return false;
    const [first, second] = [this.basisOf(a.choice), this.basisOf(b.choice)];
    return first !== undefined && second !== undefined && areRelated(first, second);
  }

  /** The choices of a run that cannot be shown to be made. */
  private unprovenIn(run: readonly Made[], texts: readonly Text[]): Made[] {
    const areNested = isChain(run.map(({ written }) => written.node));
    const isEntangled = (made: Made): boolean =>
      !areNested &&
      !this.assumed.has(made.written) &&
      run.some((other) => other !== made && this.maySettle(made, other));
    return run.filter((made) => !this.isUnderstood(made, texts) || isEntangled(made));
  }

  /** A helper's check for an argument that it goes on to use says nothing of what this caller gives it. */
  private guardsArgument({ lacks, frame, anyOf }: Choice): boolean {
    if (anyOf) return anyOf.every((way) => way.some((each) => this.guardsArgument(each)));
    if (lacks === undefined || !frame?.isInterpreted) return false;
    const { options, textsOf } = this.evidence;
    return options.some(({ value }) =>
      textsOf(value).some(({ pieces }) =>
        pieces.some(
          ({ hole }) => hole?.kind === 'unknown' && nameOfInput(hole.origin).startsWith(lacks),
        ),
      ),
    );
  }

  private isDoubtful(choice: Choice): boolean {
    return choice.isDoubtful === true || this.guardsArgument(choice);
  }

  private excludes(way: readonly Choice[], options: readonly Option<T>[]): boolean {
    return options.every(({ choices }) => !findRun([...this.evidence.assumed, ...way, ...choices]));
  }

  private hasFaultyBranch(choices: readonly Choice[]): boolean {
    if (this.sound.length === 0) return true;
    const last = choices[choices.length - 1];
    // A chain of nested branches has no other end than this one.
    if (last && !this.isDoubtful(last) && isChain(choices.map(({ node }) => node))) return true;
    return choices.some((choice) => {
      const way = choices.filter((outer) => leadsTo(outer.node, choice.node));
      return !this.isDoubtful(choice) && this.excludes(way, this.sound);
    });
  }

  private isProven(option: Option<T>, run: readonly Made[]): boolean {
    const { textsOf } = this.evidence;
    const texts = textsOf(option.value);
    const unproven = new Set(this.unprovenIn(run, texts).map(({ written }) => written));
    if (unproven.size === 0) return this.hasFaultyBranch(option.choices);
    if ([...unproven].some((choice) => this.assumed.has(choice))) return false;

    // Choices that are not proven do no harm if the path is the same whichever way they go.
    const paths = texts.map(pathOf).join();
    const rivals = [...this.runs.keys()].filter(
      (other) => this.sound.includes(other) || textsOf(other.value).map(pathOf).join() !== paths,
    );
    const proven = option.choices.filter((choice) => !unproven.has(choice));
    return this.excludes(proven, rivals) && this.hasFaultyBranch(proven);
  }

  provenOptions(): Option<T>[] {
    const proven = [...this.runs]
      .filter(([option, run]) => this.evidence.isFaulty(option.value) && this.isProven(option, run))
      .map(([option]) => option);
    const firm = proven.filter(({ choices }) => !choices.some((each) => this.isDoubtful(each)));
    return firm.length > 0 ? firm : proven.slice(0, 1);
  }
}

/** The faulty options that some run of the code must reach. */
export function provenOptions<T>(evidence: Evidence<T>): readonly Option<T>[] {
  const { options, assumed, isFaulty } = evidence;
  if (assumed.length === 0 && options.every(({ choices }) => choices.length === 0))
    return options.filter(({ value }) => isFaulty(value));
  return new Proof(evidence).provenOptions();
}
