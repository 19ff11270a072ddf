import { loadImport, loadNothing } from '../modules/loader';
import type { Node, SourceFile } from '../values/ast';
import { Evaluator } from '../values/evaluator';
import type { Host } from '../values/frame';
import type { Value } from '../values/value';

const HOSTS = {
  local: { load: loadNothing, followsHooks: true },
  imports: { load: loadImport },
  hooks: { load: loadImport, followsHooks: true },
} satisfies Record<string, Host>;

/** How far to look: this file alone, which touches no disk; its imports; or imported hooks too. */
export type Reach = keyof typeof HOSTS;

/** The values in one linted file. */
export class Reader {
  private readonly evaluators: Partial<Record<Reach, Evaluator>> = {};

  constructor(readonly file: SourceFile) {}

  evaluator(reach: Reach = 'imports'): Evaluator {
    return (this.evaluators[reach] ??= new Evaluator(HOSTS[reach]));
  }

  value(node: Node, reach: Reach = 'imports'): Value {
    return this.evaluator(reach).evaluate(node);
  }
}
