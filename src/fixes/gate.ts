// Every edit that is offered passes here: it overlaps no other, breaks no other use of a literal,
// loses no code, and leaves code that parses.
import { fileOf, type Node, type SourceFile } from '../syntax/ast';
import { outlineOf } from '../syntax/parse';
import type { Edit } from './code-text';
import { breaksOtherUse, type Correction } from './other-uses';
import { isWrittenOut, rewriteLiteral, type Change } from './text-edits';

export interface Rewrite extends Correction {
  readonly changes: readonly Change[];
  /** What else is done with its literals is left to the caller, which sees every file. */
  readonly leavesOtherUses?: boolean;
}

export interface Proposal {
  /** New text for the inside of literals. It is escaped, so it cannot change the code around it. */
  readonly rewrites?: readonly Rewrite[];
  /** Changes to the code itself, all at the site. */
  readonly edits?: readonly Edit[];
  /** The names that `edits` is meant to remove. */
  readonly drops?: readonly string[];
}

/** The edits are in order. `offset` is where the text starts in their file. */
export function applyEdits(text: string, edits: readonly Edit[], offset = 0): string {
  let result = '';
  let position = 0;
  for (const { range, text: added } of edits) {
    result += text.slice(position, range[0] - offset) + added;
    position = range[1] - offset;
  }
  return result + text.slice(position);
}

/** In order, and with an edit that is asked for twice made once. Undefined when two overlap. */
export function arrange(edits: readonly Edit[]): Edit[] | undefined {
  const arranged: Edit[] = [];
  for (const edit of [...edits].sort(
    (a, b) => a.range[0] - b.range[0] || a.range[1] - b.range[1],
  )) {
    const last = arranged[arranged.length - 1];
    if (last?.text === edit.text && last.range.join() === edit.range.join()) continue;
    if (last && edit.range[0] < last.range[1]) return undefined;
    arranged.push(edit);
  }
  return arranged;
}

function literalEdit(
  { piece, text }: Change,
  rewrite: Rewrite,
  file: SourceFile,
): Edit | undefined {
  const isRepeated = rewrite.text.pieces.some(
    (other) => other !== piece && other.node === piece.node,
  );
  const isEditable = isWrittenOut(piece) && fileOf(piece.node) === file && !isRepeated;
  return isEditable && (rewrite.leavesOtherUses === true || !breaksOtherUse(piece, rewrite))
    ? rewriteLiteral(piece, text)
    : undefined;
}

/** Parses the smallest expression or statement around the site, before and after. */
function keepsCode(edits: readonly Edit[], drops: readonly string[], site: Node): boolean {
  let unit = site;
  while (unit.parent && !/Expression$|^JSXElement$|Statement$|Declaration$/.test(unit.type))
    unit = unit.parent;
  const [start, end] = unit.range;
  if (edits.some(({ range }) => range[0] < start || range[1] > end)) return false;
  const { path, text } = fileOf(site);
  const [before, after] = [[], edits].map((applied) => {
    const code = applyEdits(text.slice(start, end), applied, start);
    return outlineOf(path, /Statement$|Declaration$/.test(unit.type) ? code : `(${code})`);
  });
  return (
    before !== undefined &&
    after !== undefined &&
    after.errors <= before.errors &&
    after.comments.join() === before.comments.join() &&
    [...before.names].every((name) => after.names.has(name) || drops.includes(name))
  );
}

/** The edits that a proposal comes to, or undefined when it must not be offered. */
export function approve(proposal: Proposal, site: Node): Edit[] | undefined {
  const { rewrites = [], edits = [], drops = [] } = proposal;
  const file = fileOf(site);
  const literals = rewrites.flatMap((rewrite) =>
    rewrite.changes.map((change) => literalEdit(change, rewrite, file)),
  );
  if (!literals.every((edit) => edit !== undefined)) return undefined;
  const all = arrange([...literals, ...edits]);
  const code = arrange(edits);
  if (!all?.length || !code) return undefined;
  return code.length === 0 || keepsCode(code, drops, site) ? all : undefined;
}
