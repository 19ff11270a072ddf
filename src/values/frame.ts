import { LIMITS } from '../limits';
import type { Node, SourceFile } from '../syntax/ast';
import type { Binding } from '../syntax/scope';
import { unknown, type Cell, type Choice, type Option, type Value } from './value';

/** What an import leads to: a file of the project, a package, or a failure with its reason. */
export type Imported =
  | { readonly kind: 'file'; readonly text: string; parse(): SourceFile | string }
  | { readonly kind: 'package' | 'unread' }
  | { readonly kind: 'missing'; readonly why: string };

export interface Host {
  load(specifier: string, importer: string): Imported;
  /** Interpret whole modules from the top, changes included, as next.config needs. */
  readonly interpretsModules?: boolean;
  /** Follow imported hooks. They seldom hold a route, and reading them all would cost dearly. */
  readonly followsHooks?: boolean;
  /** A guess at what a call of an unknown function gives. */
  guessCall?(callee: Value, args: readonly Value[], node: Node): Value | undefined;
}

/** The variables and the progress of one function call or module. */
export interface Frame {
  readonly run: Run;
  readonly id: number;
  readonly parent?: Frame;
  readonly cells: Map<Binding, Cell>;
  /** Statements are being interpreted. Otherwise each name is worked out from its declaration. */
  readonly live: boolean;
  readonly returns: Option<Value>[];
  /** Goes up when a variable changes, after which the same test may come out differently. */
  epoch: number;
  /** The choices that lead to the current statement. */
  path: readonly Choice[];
  mayHaveReturned?: boolean;
  /** A `break` or `continue` may have skipped the current statement. */
  mayHaveJumped?: boolean;
  finished?: boolean;
  /** A CommonJS module's `module` and `exports`. */
  globals?: ReadonlyMap<string, Value>;
}

class LimitReached extends Error {}

/** The state that all frames of one evaluator share. */
export class Run {
  readonly top: Frame;
  readonly declared = new Map<Binding, Value>();
  readonly modules = new Map<SourceFile, Value>();
  readonly calls: Node[] = [];
  /** Inside a branch that may not be taken: each changed cell's earlier value. */
  journal: Map<Cell, Value> | undefined;
  private frames = 0;
  private steps = 0;
  private depth = 0;
  private readonly mostSteps: number;

  constructor(readonly host: Host) {
    this.mostSteps = host.interpretsModules ? LIMITS.configSteps : LIMITS.steps;
    this.top = { run: this, id: 0, cells: new Map(), live: false, returns: [], epoch: 0, path: [] };
  }

  newFrame(parent?: Frame): Frame {
    const id = ++this.frames;
    return { run: this, id, parent, cells: new Map(), live: true, returns: [], epoch: 0, path: [] };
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
    this.steps = 0;
    this.depth = 1;
    try {
      return compute();
    } catch (error) {
      if (!(error instanceof LimitReached)) throw error;
      this.journal = undefined;
      this.calls.length = 0;
      return unknown(node, error.message);
    } finally {
      this.depth = 0;
    }
  }

  /** A cell that is computed at once in interpreted code, where order matters, and else on demand. */
  cell(frame: Frame, node: Node, compute: () => Value): Cell {
    return { value: frame.live ? compute() : () => this.bounded(node, compute) };
  }
}
