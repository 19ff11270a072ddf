import { LIMITS } from '../limits';
import { isWithin, type Call, type Node, type SourceFile } from '../syntax/ast';
import type { Binding } from '../syntax/scope';
import type { Choice } from './choices';
import { unknown, type Cell, type Option, type Value } from './value';

/** What an import leads to: a file of the project, a package, or a failure with its reason. */
export type Imported =
  | { readonly kind: 'file'; readonly file: SourceFile }
  | { readonly kind: 'package' | 'unread' }
  | { readonly kind: 'missing'; readonly why: string };

export interface StarSource {
  readonly specifier: string;
  readonly importer: string;
}

/** What the evaluator is told of the world outside the language. */
export interface Host {
  load(specifier: string, importer: string): Imported;
  /** The modules behind a file's `export *` that may have a name. Undefined when they lie too deep. */
  starSources?(file: SourceFile, name: string): readonly StarSource[] | undefined;
  /** Interpret whole modules from the top, changes included, as a config file needs. */
  readonly interpretsModules?: boolean;
  /** Whether to leave the function of a call unread, if it is imported. */
  skipsCall?(call: Call, isInterpreted: boolean): boolean;
  /** Whether a call of an unknown function leaves its arguments as they are. */
  onlyReads?(call: Call): boolean;
  /** A guess at what a call of an unknown function gives. */
  guessCall?(call: UnknownCall): Value | undefined;
}

export interface UnknownCall {
  readonly callee: Value;
  readonly node: Node;
  readonly args: () => readonly Value[];
  /** For a callback, this spares working out what follows it. */
  readonly first: () => Value | undefined;
  /** Calls another value in its place. */
  readonly invoke: (callee: Value, args: readonly Value[]) => Value;
}

/** The variables and the progress of one module, function call or round of a loop. */
export interface Frame {
  readonly run: Run;
  readonly id: number;
  readonly parent?: Frame;
  /** The function or loop that it stands for. */
  readonly owner?: Node;
  /** Statements are followed in order. Otherwise each name is worked out from its declaration. */
  readonly isInterpreted: boolean;
  /** Variables, once they are declared or worked out. */
  readonly cells: Map<Binding, Cell>;
  /** When names are worked out: the owner's arguments, or its item. */
  readonly args: readonly Value[];
  readonly returns: Option<Value>[];
  /** Goes up with each change and each round, after which the same node may go another way. */
  epoch: number;
  /** The branch that the frame was made in. */
  readonly madeIn: Run['journal'];
  /** The choices that lead to the current statement. */
  path: readonly Choice[];
  mayHaveReturned?: boolean;
  /** A `break` or `continue` may have skipped the current statement. */
  mayHaveJumped?: boolean;
  hasReturned?: boolean;
  /** A CommonJS module's `module` and `exports`. */
  globals?: ReadonlyMap<string, Value>;
}

/** Whether a node lies in a function or a loop that is evaluated for given arguments. */
export function isSupplied(node: Node, frame: Frame | undefined): boolean {
  if (!frame) return false;
  return (
    (frame.owner !== undefined && isWithin(node, frame.owner)) || isSupplied(node, frame.parent)
  );
}

class LimitReached extends Error {}

/** The state that all frames of one evaluator share. */
export class Run {
  readonly top: Frame;
  readonly modules = new Map<SourceFile, Value>();
  /** The calls that are being interpreted, from the outside in. */
  readonly stack: Frame[] = [];
  /** Inside a branch that may not be taken: each changed cell's earlier value. */
  journal: Map<Cell, Value> | undefined;
  private ids = 0;
  private steps = 0;
  private depth = 0;
  private mostSteps = 0;
  /** So that a bundle with thousands of hard values costs no more than a few of them. */
  private sharedSteps: number = LIMITS.sharedSteps;

  constructor(readonly host: Host) {
    this.top = this.newFrame({ isInterpreted: false });
  }

  newFrame(
    given: Pick<Frame, 'isInterpreted' | 'parent' | 'owner'> & { args?: readonly Value[] },
  ): Frame {
    const { isInterpreted, parent, owner, args = [] } = given;
    const id = this.ids++;
    return {
      run: this,
      id,
      parent,
      owner,
      isInterpreted,
      cells: new Map(),
      args,
      returns: [],
      epoch: 0,
      madeIn: this.journal,
      path: [],
    };
  }

  get isSpent(): boolean {
    return this.sharedSteps <= 0;
  }

  /** A key that no other condition has. */
  newKey(): string {
    return `#${this.ids++}`;
  }

  spend(steps: number): void {
    this.steps += steps;
    if (this.steps > this.mostSteps) {
      throw new LimitReached(`it takes more than ${this.mostSteps} steps to work out`);
    }
  }

  enter(): void {
    this.spend(1);
    if (++this.depth > LIMITS.depth) {
      throw new LimitReached(`it is nested more than ${LIMITS.depth} deep`);
    }
  }

  leave(): void {
    this.depth--;
  }

  /** Every way into the evaluator. The outermost one gets a budget, and turns a limit into unknown. */
  bounded(node: Node, compute: () => Value): Value {
    if (this.depth > 0) return compute();
    this.mostSteps = this.host.interpretsModules
      ? LIMITS.configSteps
      : Math.min(LIMITS.steps, LIMITS.ownSteps + this.sharedSteps);
    this.steps = 0;
    this.depth = 1;
    try {
      return compute();
    } catch (error) {
      if (!(error instanceof LimitReached)) throw error;
      this.journal = undefined;
      this.stack.length = 0;
      return unknown(node, error.message);
    } finally {
      this.depth = 0;
      this.sharedSteps -= Math.max(0, Math.min(this.steps, this.mostSteps) - LIMITS.ownSteps);
    }
  }

  /** A cell that is computed at once in interpreted code, where order matters, and else on demand. */
  cell(frame: Frame, node: Node, compute: () => Value): Cell {
    if (frame.isInterpreted) return { value: compute(), madeIn: this.journal };
    return { value: () => this.bounded(node, compute) };
  }
}
