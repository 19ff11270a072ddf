import { projectFiles } from '../modules/host';
import { loadNothing } from '../modules/loader';
import { fileOf, memberPath, type Call, type SourceFile } from '../syntax/ast';
import { Evaluator, itemsOf, member, property, singlesOf, type Host, type Value } from '../values';
import { isInDataFunction } from './data-functions';
import { callReact, isForeignHook, leavesArguments } from './react';
import type { Operand } from './site';
import { startsLikePath } from './written-path';

/** An imported constant, as opposed to what an imported function makes of run-time data. */
const isImportedConstant = (value: Value): boolean =>
  singlesOf(value).some(
    (single) =>
      single.kind === 'unknown' &&
      single.origin.root === 'unread' &&
      single.origin.steps.every((step) => typeof step === 'string'),
  );

/** Whether other files can say more about a route's path. */
export function mayNeedImports(value: Value): boolean {
  return singlesOf(value).some((single) => {
    if (single.kind === 'unknown') return single.origin.root === 'unread';
    if (single.kind === 'list')
      return itemsOf(single).some((item) => item.kind !== 'list' && mayNeedImports(item));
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

const BUILDER_NAME = /ur[li]|path|rout|href|link|slug|join|prefix|base|locale|with/i;

const mayShapePath = ({ callee, arguments: args }: Call): boolean =>
  BUILDER_NAME.test(memberPath(callee) ?? '') || args.some(startsLikePath);

/** What is awaited mostly comes from a server, and most helpers of a builder only make its query. */
function seldomGivesRoute(call: Call, isInBuilder: boolean): boolean {
  if (isForeignHook(call)) return true;
  if (isInDataFunction(call)) return false;
  return call.parent.type === 'AwaitExpression' || (isInBuilder && !mayShapePath(call));
}

export function valueOf({ node, key }: Operand, evaluator: Evaluator): Value {
  const value = evaluator.evaluate(node);
  return key === undefined ? value : member(value, key, node);
}

/** The evaluators of one linted file, by how far they look. Each is made when first needed. */
export class Reader {
  private readonly made: { local?: Evaluator; imports?: Evaluator; hooks?: Evaluator } = {};

  constructor(private readonly file: SourceFile) {}

  /** This file alone, which touches no disk. */
  get local(): Evaluator {
    return (this.made.local ??= this.create({ load: loadNothing }));
  }

  get imports(): Evaluator {
    return (this.made.imports ??= this.create({
      ...this.files,
      skipsCall: (call, isInterpreted) =>
        seldomGivesRoute(call, isInterpreted && fileOf(call) !== this.file),
    }));
  }

  /** Imported hooks too. */
  get hooks(): Evaluator {
    return (this.made.hooks ??= this.create(this.files));
  }

  /** An import may lead back to the linted file, whose text in an editor is newer than the disk's. */
  private get files(): Host {
    return projectFiles(undefined, this.file);
  }

  private create(host: Host): Evaluator {
    return Evaluator.create({ ...host, guessCall: callReact, onlyReads: leavesArguments });
  }
}
