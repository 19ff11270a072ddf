import { loadImport, loadNothing } from '../modules/loader';
import type { Node, SourceFile } from '../syntax/ast';
import { Evaluator, literalText, property, singlesOf, type Host, type Value } from '../values';

const HOSTS = {
  local: { load: loadNothing, followsHooks: true },
  imports: { load: loadImport },
  hooks: { load: loadImport, followsHooks: true },
} satisfies Record<string, Host>;

/** How far to look: this file alone, which touches no disk; its imports; or imported hooks too. */
export type Reach = keyof typeof HOSTS;

/** An imported constant, as opposed to what an imported function makes of run-time data. */
const isImportedConstant = (value: Value): boolean =>
  singlesOf(value).some(
    (single) =>
      single.kind === 'unknown' &&
      single.origin?.root === 'unread' &&
      single.origin.steps.every((step) => typeof step === 'string'),
  );

function mayNeedImports(value: Value): boolean {
  return singlesOf(value).some((single) => {
    if (single.kind === 'unknown') return single.origin?.root === 'unread';
    if (single.kind === 'list')
      return single.items.some((item) => item.kind !== 'list' && mayNeedImports(item));
    if (single.kind === 'object') {
      const pathname = property(single, 'pathname');
      const isPattern = pathname.kind !== 'text' || pathname.text.includes('[');
      return (
        (pathname.kind !== 'object' && mayNeedImports(pathname)) ||
        (isPattern && isImportedConstant(property(single, 'query')))
      );
    }
    if (single.kind !== 'text') return false;
    for (const [index, { hole, text }] of single.pieces.entries()) {
      if (hole && (index === 0 ? mayNeedImports(hole) : isImportedConstant(hole))) return true;
      if (/[?#]/.test(text)) break;
    }
    return false;
  });
}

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

  /** A route's value. Other files are read only when they can say more about its path. */
  route(node: Node): Value {
    if (node.type === 'Literal' && typeof node.value === 'string')
      return literalText(node.value, node);
    const local = this.value(node, 'local');
    return mayNeedImports(local) ? this.value(node) : local;
  }
}
