import type { Node, SourceFile } from '../syntax/ast';
import { callValue } from './calls';
import { evaluate } from './expressions';
import { Run, type Host } from './frame';
import { moduleValue } from './imports';
import type { Value } from './value';

/** Works out values from syntax trees. It never runs the code, and never throws at a limit. */
export class Evaluator {
  private readonly run: Run;

  constructor(host: Host) {
    this.run = new Run(host);
  }

  evaluate(node: Node): Value {
    return this.run.bounded(node, () => evaluate(node, this.run.top));
  }

  call(callee: Value, args: readonly Value[], node: Node): Value {
    const { run } = this;
    return run.bounded(node, () => callValue(callee, { node, frame: run.top, args: () => args }));
  }

  module(file: SourceFile): Value {
    return this.run.bounded(file.program, () => moduleValue(file, this.run));
  }
}
