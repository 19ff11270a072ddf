import { HOLE, SEGMENT_HOLE, hasHole } from '../holes';
import { LIMITS } from '../limits';
import type { Node } from '../syntax/ast';
import { commonChoices, type Choice } from './choices';
import { always, expandOptions, optionsOf, unite } from './union';
import { unknown, type Option, type Single, type Text, type Value } from './value';

const tooLong = (node: Node): Single =>
  unknown(node, `it is longer than ${LIMITS.textLength} characters or ${LIMITS.textPieces} parts`);

export const literalText = (text: string, node: Node): Single =>
  text.length > LIMITS.textLength
    ? tooLong(node)
    : { kind: 'text', text, pieces: [{ text, node }] };

const holeText = (hole: Value, node: Node, text: string = HOLE): Text => ({
  kind: 'text',
  text,
  pieces: [{ text, node, hole }],
});

export const segmentText = (hole: Value, node: Node): Text => holeText(hole, node, SEGMENT_HOLE);

/** The string that a value certainly is. */
export const knownText = (value: Value | undefined): string | undefined =>
  value?.kind === 'text' && !hasHole(value.text) ? value.text : undefined;

/** A value as part of a string. `undefined` and its kind are accidents, not routes: they give a hole. */
export function asText(value: Single, node: Node): Text {
  if (value.kind === 'text') return value;
  if (value.kind !== 'primitive' || typeof value.value !== 'number') return holeText(value, node);
  const text = String(value.value);
  return { kind: 'text', text, pieces: [{ text, node }] };
}

export function joinTexts(texts: readonly Text[], node: Node): Single {
  const pieces = texts.flatMap((part) => part.pieces);
  const text = texts.map((part) => part.text).join('');
  const fits = text.length <= LIMITS.textLength && pieces.length <= LIMITS.textPieces;
  return fits ? { kind: 'text', text, pieces } : tooLong(node);
}

/** The characters from `start` to `end`, still tied to their holes. */
export function sliceText(whole: Text, start: number, end: number, node: Node): Text {
  let offset = 0;
  const pieces = whole.pieces.flatMap((piece) => {
    const text = piece.text.slice(Math.max(0, start - offset), Math.max(0, end - offset));
    offset += piece.text.length;
    // A part of a literal is not that literal, and must not be edited as if it were.
    return text === '' ? [] : [text === piece.text ? piece : { text, node }];
  });
  return { kind: 'text', text: whole.text.slice(start, end), pieces };
}

/**
 * An empty alternative, like a `/` in place of what is missing, is a guard against missing data. A
 * helper's branches need not all occur in this call. Neither proves that the joined string can occur.
 */
function optionsInText(part: Value): Option[] {
  return optionsOf(part).map(({ value, choices }) => ({
    value,
    choices: choices.map((choice) =>
      choice.frame?.hasReturned ||
      knownText(value) === '' ||
      (knownText(value) === '/' && choice.lacks !== undefined)
        ? { ...choice, isDoubtful: true }
        : choice,
    ),
  }));
}

/**
 * Texts here are mostly URLs, and each optional part of a query doubles their number. Those that are
 * the same up to the piece which starts the query become one, with a hole for the rest.
 */
function mergeQueries(heads: readonly Option<Text[]>[], node: Node): Option<Text[]>[] {
  const groups = new Map<string, { start: Text; members: Option<Text[]>[] }>();
  for (const [index, head] of heads.entries()) {
    const all = head.value.flatMap(({ pieces }) => pieces);
    const pieces = all.slice(0, all.findIndex(({ text }) => /[?#&]/.test(text)) + 1);
    const key = pieces.map((piece) => `${piece.node.range[0]}${piece.text}`).join() || `${index}`;
    const start: Text = { kind: 'text', text: pieces.map(({ text }) => text).join(''), pieces };
    const group = groups.get(key) ?? { start, members: [] };
    groups.set(key, group);
    group.members.push(head);
  }
  return [...groups.values()].flatMap(({ start, members }) => {
    if (members.length === 1) return members;
    const place = start.pieces[0]?.node ?? node;
    const merged: Choice = { key: 'merged', side: 0, node: place, isDoubtful: true };
    const choices = [...commonChoices(members.map((member) => member.choices)), merged];
    return { value: [start, holeText(unknown(node), node)], choices };
  });
}

export interface Part {
  readonly value: Value;
  readonly node: Node;
}

export function concatenate(parts: readonly Part[], node: Node): Value {
  if (parts.length > LIMITS.textPieces) return tooLong(node);
  const filled = parts.filter(({ value }) => knownText(value) !== '');
  let heads = [always<Text[]>([])];
  for (const part of filled) {
    const options = filled.length > 1 ? optionsInText(part.value) : optionsOf(part.value);
    let longer = expandOptions(heads, (head) =>
      options.map(({ value, choices }) => ({
        value: [...head, asText(value, part.node)],
        choices,
      })),
    );
    if (longer.length > LIMITS.queryAlternatives) longer = mergeQueries(longer, node);
    if (longer.length <= LIMITS.alternatives) heads = longer;
    else for (const head of heads) head.value.push(holeText(part.value, part.node));
  }
  return unite(
    heads.map(({ value, choices }) => ({ value: joinTexts(value, node), choices })),
    node,
  );
}
