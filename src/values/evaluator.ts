import { LIMITS } from '../limits';
import type { Node, SourceFile } from '../syntax/ast';
import { loopsAround, type Loop } from '../syntax/loops';
import { callValue } from './calls';
import type { Choice } from './choices';
import { choicesFor } from './conditions';
import { evaluate } from './expressions';
import { Run, type Frame, type Host } from './frame';
import { keysOf } from './globals';
import { conditionOf, type Guard } from './guards';
import { moduleValue } from './imports';
import { toList } from './objects';
import { rooted, primitive, unknown, type Closure, type Option, type Value } from './value';

/** One round of a loop. */
export interface Round {
  readonly evaluator: Evaluator;
  readonly item: Value;
}

/**
 * Works out values from syntax trees. It never runs the code, and never throws at a limit. A new
 * evaluator knows no function's arguments. One for a given call or item is derived from it.
 */
export class Evaluator {
  private constructor(private readonly frame: Frame) {}

  static create(host: Host): Evaluator {
    return new Evaluator(new Run(host).top);
  }

  /** It has steps left only for simple values. */
  get isSpent(): boolean {
    return this.frame.run.isSpent;
  }

  evaluate(node: Node): Value {
    const { frame } = this;
    return frame.run.bounded(node, () => evaluate(node, frame));
  }

  call(callee: Value, args: readonly Value[], node: Node): Value {
    const { frame } = this;
    return frame.run.bounded(node, () =>
      callValue(callee, { node, frame, args: () => args, isRequested: true }),
    );
  }

  module(file: SourceFile): Value {
    const { run } = this.frame;
    return run.bounded(file.program, () => moduleValue(file, run));
  }

  /** The evaluator for the code inside a function, when that is called with `args`. */
  inside({ node, frame }: Closure, args: readonly Value[]): Evaluator {
    return Evaluator.within(node, args, frame);
  }

  /** The same for the code of a class, given its `this`. */
  insideClass(node: Node, instance: Value): Evaluator {
    return Evaluator.within(node, [instance], this.frame.run.top);
  }

  private static within(owner: Node, args: readonly Value[], parent: Frame): Evaluator {
    return new Evaluator(parent.run.newFrame({ isInterpreted: false, parent, owner, args }));
  }

  /** Each round of a loop, with the choices under which it happens. Undefined when there are too many. */
  roundsOf({ node, subject }: Loop): Option<Round>[] | undefined {
    const { frame } = this;
    const iterated = frame.run.bounded(subject, () => {
      const value = evaluate(subject, frame);
      return node.type === 'ForInStatement' ? keysOf(value, node, frame) : value;
    });
    const list = toList(iterated, node);
    if (list.items.length > LIMITS.alternatives) return undefined;
    return list.items.map(({ value: item, choices }, index) => {
      const args = [item, list.isExact ? primitive(index) : unknown(node), list];
      return { value: { evaluator: Evaluator.within(node, args, frame), item }, choices };
    });
  }

  /** An expression's value in each round of the loops around it, whatever their conditions. */
  evaluateInRounds(node: Node): Value[] {
    let evaluators: Evaluator[] = [this];
    for (const loop of loopsAround(node)) {
      const rounds = evaluators.flatMap((outer) => outer.roundsOf(loop) ?? []);
      if (rounds.length > 0 && rounds.length <= LIMITS.alternatives)
        evaluators = rounds.map(({ value }) => value.evaluator);
    }
    return evaluators.map((evaluator) => evaluator.evaluate(node));
  }

  /** The evaluator for what all rounds of a loop have in common. */
  anyRoundOf({ node, subject }: Loop): Evaluator {
    return Evaluator.within(
      node,
      [rooted(subject, 'other', 'item', subject), unknown(node), unknown(node)],
      this.frame,
    );
  }

  /** What must be chosen for a guard to hold. Undefined when it never does. */
  choicesFor(guard: Guard): readonly Choice[] | undefined {
    return choicesFor(conditionOf(guard, this.frame));
  }
}
