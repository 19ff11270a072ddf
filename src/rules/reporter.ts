// Turns a fault in a value into one report: where to point, how to name the value, and what edit to offer.
import type { Fault } from '../checks/fault';
import { ANY_HOLE, hasHole } from '../holes';
import { fileOf, isWithin, sourceOf, unwrap, writtenProperty, type Node } from '../syntax/ast';
import { isExported } from '../syntax/exports';
import { findBinding, patternNames, referencesTo } from '../syntax/scope';
import type { Choice, Piece, Text } from '../values';
import type { Edit } from './code-text';
import type { LintedFile } from './linted-file';
import { changesFor, isWrittenOut, rewriteLiteral, type Change } from './text-edits';

export const REPLACE_MESSAGES = { replace: "Change it to '{{closest}}'." };

interface Suggestion {
  readonly messageId: string;
  readonly edits: readonly Edit[];
}

export interface Finding {
  readonly fault: Fault<string>;
  readonly text: Text | undefined;
  /** The expression whose value is at fault. */
  readonly use: Node;
  readonly choices?: readonly Choice[];
  /** Every alternative is faulty, so they may be one mistake. */
  readonly isOneMistake?: boolean;
  /** The router's field that the value is compared with. */
  readonly field?: string;
  /** What must change along with the string. Null when the corrected string alone would still be wrong. */
  readonly companions?: readonly Edit[] | null;
  readonly suggestion?: Suggestion;
}

interface Place {
  readonly node: Node;
  /** For a value that is written elsewhere: where. */
  readonly definedAt: string;
}

/** Faults of the string itself. The others depend on where it is used. */
const TYPOS = new Set([
  'unserved',
  'probablyUnserved',
  'noSuchPage',
  'noSuchPattern',
  'neverFound',
  'repeatedSlashes',
]);
const LONGEST_VALUE = 200;
const LONGEST_HOLE = 30;

const stringNodeOf = ({ node }: Piece): Node =>
  node.type === 'TemplateElement' ? node.parent : node;

function pathPieces({ pieces }: Text): readonly Piece[] {
  const last = pieces.findIndex(({ text }) => /[?#]/.test(text));
  return last < 0 ? pieces : pieces.slice(0, last + 1);
}

/** A text for a message, with each hole as the code that fills it. */
function show(route: string, text: Text | undefined): string {
  let shown = route;
  if (hasHole(route)) {
    const holes = text?.pieces.filter(({ hole }) => hole).map(({ node }) => sourceOf(node)) ?? [];
    const fits = (code: string | undefined): code is string =>
      code !== undefined && code.length <= LONGEST_HOLE && !code.includes('\n');
    shown = route.split(ANY_HOLE).reduce((joined, part, index) => {
      const code = holes[index - 1];
      return `${joined}\${${fits(code) ? code : '…'}}${part}`;
    });
  }
  return shown.length > LONGEST_VALUE ? `${shown.slice(0, LONGEST_VALUE)}…` : shown;
}

/** The part of an expression that gave the value. */
function narrow(wrapped: Node, choices: readonly Choice[]): Node {
  const node = unwrap(wrapped);
  const pathname = writtenProperty(node, 'pathname');
  if (pathname) return narrow(pathname.value, choices);
  const choice = choices.find((each) => each.node === node);
  if (!choice || node.type !== 'ConditionalExpression') return node;
  const isNegated =
    /^!(?:!!)*[^!]/.test(sourceOf(node.test)) && unwrap(node.test).type === 'UnaryExpression';
  return narrow((choice.side === 0) === isNegated ? node.alternate : node.consequent, choices);
}

/** The declaration or function that holds a literal, which other code may use too. */
function holderOf(literal: Node): Node | undefined {
  let node = literal.parent;
  while (node && node.type !== 'VariableDeclarator' && !node.type.endsWith('Declaration'))
    node = node.parent;
  return node;
}

function isUsedOnce(holder: Node | undefined): boolean {
  const id = holder && 'id' in holder ? holder.id : null;
  return patternNames(id).every((name) => {
    const binding = findBinding(name.name, name);
    return binding !== undefined && referencesTo(binding).length <= 1 && !isExported(binding);
  });
}

export class Reporter {
  private readonly reported = new Map<Node, Set<Node | string>>();

  constructor(private readonly file: LintedFile) {}

  private isNew(node: Node, key: Node | string): boolean {
    const keys = this.reported.get(node) ?? new Set();
    this.reported.set(node, keys);
    return !keys.has(key) && Boolean(keys.add(key));
  }

  private isOwn(node: Node): boolean {
    return fileOf(node) === this.file.reader.file;
  }

  /** Edits for changes that are in this file and cannot break another use of the same literal. */
  editsFor(
    changes: readonly Change[] | undefined,
    text: Text,
    use: Node,
    isTypo: boolean,
  ): Edit[] | undefined {
    const edits = changes?.map(({ piece, text: wanted }) => {
      const { node } = piece;
      if (!isWrittenOut(piece) || !this.isOwn(node)) return undefined;
      if (
        text.pieces.length > 1 &&
        text.pieces.some((other) => other !== piece && other.node === node)
      )
        return undefined;
      if (isWithin(node, use)) return rewriteLiteral(node, wanted);
      const holder = holderOf(node);
      // A typo is one for every use, unless segments from elsewhere take part in the path.
      const isWrongAnywhere =
        isTypo &&
        holder &&
        pathPieces(text).every((each) => !each.text.includes('/') || isWithin(each.node, holder));
      return isWrongAnywhere || isUsedOnce(holder) ? rewriteLiteral(node, wanted) : undefined;
    });
    return edits?.length && edits.every((edit) => edit !== undefined) ? edits : undefined;
  }

  /** Where to point, or undefined when this mistake has been reported already. */
  private place(finding: Finding, changes: readonly Change[] | undefined): Place | undefined {
    const { fault, text, use, choices = [] } = finding;
    if (use.type === 'Literal' && text?.pieces.length === 1) return { node: use, definedAt: '' };
    const isInList = choices.some(({ kind }) => kind === 'item');
    const written = text?.pieces.filter(({ hole }) => !hole) ?? [];
    // When only some items of a list fail, the item is to blame and not the text around it.
    const blamesItem = isInList && !finding.isOneMistake;
    const piece =
      changes?.[0]?.piece ??
      written.find(({ node }) => isWithin(node, use) !== blamesItem) ??
      written[0];
    const culprit = piece && stringNodeOf(piece);

    // A string at the use, or in a list, is underlined itself. A named value is underlined where it is used.
    const isOwn = !culprit || this.isOwn(culprit);
    const isInPlace = culprit !== undefined && isOwn && (isInList || isWithin(culprit, use));
    const node = isInPlace ? culprit : narrow(use, choices);
    if (!this.isNew(node, isInList && culprit ? culprit : node)) return undefined;
    // One literal may be behind many uses. A template in a builder is behind many routes.
    const route = changes ? '' : (text?.text.split(/[?#]/)[0] ?? '');
    if (culprit && isOwn && TYPOS.has(fault.problem) && !this.isNew(culprit, route))
      return undefined;
    return { node, definedAt: culprit && !isInPlace ? this.definedAt(culprit, isOwn) : '' };
  }

  report(finding: Finding): void {
    const { fault, text, use, companions } = finding;
    const { context, options } = this.file;
    const changes =
      text && fault.closest !== undefined ? changesFor(text, fault.closest, use) : undefined;
    const place = this.place(finding, changes);
    if (!place) return;

    const closest =
      options.suggestClosestRoute && fault.closest !== undefined
        ? show(fault.closest, text)
        : undefined;
    const edits =
      closest !== undefined && text && companions !== null
        ? this.editsFor(changes, text, use, TYPOS.has(fault.problem))
        : undefined;
    const data = {
      value: `'${show(text?.text ?? '', text)}'${place.definedAt}`,
      hint: closest === undefined ? '' : ` Did you mean '${closest}'?`,
      field: finding.field,
    };
    const messageId = edits ? 'replace' : finding.suggestion?.messageId;
    const all =
      edits && companions ? edits.concat(companions) : (edits ?? finding.suggestion?.edits ?? []);
    const fix = (): Edit | readonly Edit[] => (all.length === 1 && all[0]) || all;
    context.report({
      node: place.node,
      messageId: fault.problem,
      data: Object.assign(data, fault.data),
      suggest: messageId ? [{ messageId, data: { closest }, fix }] : [],
    });
  }

  private definedAt(node: Node, isOwn: boolean): string {
    const { line } = node.loc.start;
    return isOwn
      ? ` (from line ${line})`
      : ` (from ${this.file.shortPath(fileOf(node).path)}:${line})`;
  }
}
