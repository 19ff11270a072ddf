import { projectFiles } from '../../modules/host';
import { isWellKnown, loadNothing } from '../../modules/loader';
import { isNamed, speaksOf } from '../../names';
import { fileOf, memberPath, type Call, type Node, type SourceFile } from '../../syntax/ast';
import { importOf } from '../../syntax/scope';
import {
  Evaluator,
  concatenate,
  mapValue,
  member,
  sliceText,
  type Host,
  type Value,
} from '../../values';
import { isInDataFunction } from './data-functions';
import { callUrl } from './own-url';
import { callReact, isForeignHook, leavesArguments } from './react';
import type { Operand } from '../site';
import { startsLikePath } from './written-path';

function mayShapePath({ callee, arguments: args }: Call): boolean {
  const name = `${importOf(callee)?.name ?? ''} ${memberPath(callee) ?? ''}`;
  return speaksOf(name, 'link', 'shaping') || args.some(startsLikePath);
}

/** What is awaited mostly comes from a server, and most helpers of a builder only make its query. */
function seldomGivesRoute(call: Call, isInBuilder: boolean): boolean {
  if (isWellKnown(importOf(call.callee)?.from ?? '')) return false;
  // A hook that is given a link may decide how that is shown.
  if (isForeignHook(call))
    return !call.arguments.some((each) => isNamed(memberPath(each) ?? '', 'link'));
  if (isInDataFunction(call)) return false;
  return call.parent.type === 'AwaitExpression' || (isInBuilder && !mayShapePath(call));
}

/** In a longer text, such as an e-mail's HTML, a URL ends at a quote, a tag or a space. */
function urlOf(terms: readonly Node[], node: Node, evaluator: Evaluator): Value {
  const parts = terms.map((term) => ({ value: evaluator.evaluate(term), node: term }));
  return mapValue(concatenate(parts, node), node, (single) => {
    const end = single.kind === 'text' ? single.text.search(/["'<>\s)]/) : -1;
    if (single.kind !== 'text' || end < 0) return single;
    const url = sliceText(single, 0, end, node);
    // Its last piece is the start of a literal, and may be changed there.
    return {
      ...url,
      pieces: url.pieces.map((piece, index) => ({
        ...piece,
        node: single.pieces[index]?.node ?? node,
      })),
    };
  });
}

export function valueOf({ node, key, terms }: Operand, evaluator: Evaluator): Value {
  if (terms) return urlOf(terms, node, evaluator);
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
    return Evaluator.create({
      ...host,
      guessCall: (call) => callReact(call) ?? callUrl(call),
      onlyReads: leavesArguments,
    });
  }
}
