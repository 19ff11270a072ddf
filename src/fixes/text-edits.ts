// From a corrected route back to the literals that the route was put together from.
import { knownParts } from '../holes';
import { fileOf, isWithin, type Node } from '../syntax/ast';
import type { Piece, Text } from '../values';
import { escapeFor, escapeForJsx, type Edit } from './code-text';

export interface Change {
  readonly piece: Piece;
  readonly text: string;
}

export const isWrittenOut = ({ node, hole, text }: Piece): boolean =>
  !hole &&
  (node.type === 'TemplateElement'
    ? node.value.cooked === text
    : node.type === 'Literal' && node.value === text);

/** The smallest change that turns a run of pieces into `wanted`, if it lies within one of them. */
function changeIn(pieces: readonly Piece[], wanted: string, use: Node): Change | undefined {
  const whole = pieces.map(({ text }) => text).join('');
  const candidates: Change[] = [];
  let start = 0;
  for (const piece of pieces) {
    const after = whole.length - start - piece.text.length;
    const fits =
      start + after <= wanted.length &&
      wanted.startsWith(whole.slice(0, start)) &&
      wanted.endsWith(whole.slice(whole.length - after));
    if (fits) candidates.push({ piece, text: wanted.slice(start, wanted.length - after) });
    start += piece.text.length;
  }
  return candidates.find(({ piece }) => isWithin(piece.node, use)) ?? candidates[0];
}

/** The pieces to change so that a text reads `wanted`, which has the same holes. Those within `use` are preferred. */
export function changesFor(text: Text, wanted: string, use: Node): Change[] | undefined {
  const [only] = text.pieces;
  if (only && !only.hole && text.pieces.length === 1) return [{ piece: only, text: wanted }];
  const runs: Piece[][] = [[]];
  for (const piece of text.pieces) {
    if (piece.hole) runs.push([]);
    else runs[runs.length - 1]?.push(piece);
  }
  const parts = knownParts(wanted);
  if (parts.length !== runs.length) return undefined;
  const changes: Change[] = [];
  for (const [index, run] of runs.entries()) {
    const part = parts[index] ?? '';
    if (run.map((piece) => piece.text).join('') === part) continue;
    const change = changeIn(run, part, use);
    if (!change) return undefined;
    changes.push(change);
  }
  return changes;
}

function commonEnd(a: string, b: string): number {
  let length = 0;
  while (
    length < Math.min(a.length, b.length) &&
    a[a.length - 1 - length] === b[b.length - 1 - length]
  )
    length++;
  return length;
}

/** Rewrites the inside of a string literal or of one part of a template. An end that stays is left as it is spelt. */
export function rewriteLiteral({ node, text: old }: Piece, text: string): Edit | undefined {
  const source = fileOf(node).text;
  const [start, end] = node.range;
  const raw = node.type === 'TemplateElement' ? node.value.raw : source.slice(start + 1, end - 1);
  // Parsers differ on whether a template's range takes in the backticks and braces.
  const from = end - start === raw.length ? start : start + 1;
  const quote = node.type === 'TemplateElement' ? '`' : source.charAt(start);
  const escape = (part: string): string =>
    (node.parent?.type === 'JSXAttribute' ? escapeForJsx : escapeFor)(quote, part);

  const kept = old.slice(old.length - commonEnd(old, text));
  const [before, after] = [
    old.slice(0, old.length - kept.length),
    text.slice(0, text.length - kept.length),
  ];
  const isPlain = source.startsWith(before, from) && !/[\\&$]/.test(before + after);
  if (isPlain) return { range: [from, from + before.length], text: escape(after) };
  return source.startsWith(raw, from)
    ? { range: [from, from + raw.length], text: escape(text) }
    : undefined;
}
