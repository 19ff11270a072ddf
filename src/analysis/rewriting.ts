// The edits that make a route in code name another URL.
import { replaceNode, type Edit } from '../fixes/code-text';
import { approve } from '../fixes/gate';
import { stringNodeOf } from '../fixes/other-uses';
import { renameInQueryObject, renameInQueryString, renamedParameters } from '../fixes/query-edits';
import { changesFor, type Change } from '../fixes/text-edits';
import type { WrittenTarget } from '../sites/reading/targets';
import {
  fileOf,
  memberPath,
  plainString,
  spanOf,
  unwrap,
  writtenProperty,
  type Node,
} from '../syntax/ast';
import type { Piece } from '../values';
import type { FileEdit, Literal, Reference } from './reference';
import { strayUseOf, type Changing } from './stray-use';

/** What follows a URL in its part of a longer text, such as a sitemap. */
function restAfter({ node, text }: Piece): string {
  const whole =
    node.type === 'TemplateElement' ? (node.value.cooked ?? '') : (plainString(node) ?? '');
  return whole.startsWith(text) && /^["'<>\s)]/.test(whole.slice(text.length))
    ? whole.slice(text.length)
    : '';
}

function literalOf(piece: Piece): Literal {
  const { file, range } = spanOf(piece.node);
  return { file, range: [range[0], range[1] - restAfter(piece).length], text: piece.text };
}

/** The same change, of the whole of its string. */
function widened({ piece, text }: Change): Change {
  const rest = restAfter(piece);
  return rest === ''
    ? { piece, text }
    : { piece: { ...piece, text: piece.text + rest }, text: text + rest };
}

const writtenPieces = ({ text }: WrittenTarget): Piece[] =>
  text?.pieces.filter(({ hole }) => !hole) ?? [];

export const literalsOf = (target: WrittenTarget): Literal[] =>
  writtenPieces(target).map(literalOf);

function inFileOf(node: Node, edits: readonly Edit[] | undefined): FileEdit[] | undefined {
  const { path: file, text: source } = fileOf(node);
  return edits?.map((edit) => ({ ...edit, file, source }));
}

/** Renames the keys that fill a URL object's pattern. Undefined when one is not written in its query. */
function keyEdits(
  target: WrittenTarget,
  names: ReadonlyMap<string, string>,
): FileEdit[] | undefined {
  const { object, query } = target;
  const given = new Map([...names].filter(([name]) => query?.keys.has(name)));
  if (!object || given.size === 0) return [];
  const renamed = renameInQueryObject(target, object.node, given);
  const written = writtenProperty(object.node, 'query');
  if (!written || renamed.size < given.size) return undefined;
  const edits = [...given].flatMap(([name, next]) => {
    const property = writtenProperty(unwrap(written.value), name);
    const becomesShorthand =
      property?.value.type === 'Identifier' && memberPath(property.value) === next;
    return becomesShorthand ? replaceNode(property, next) : (renamed.get(next) ?? []);
  });
  return inFileOf(object.node, approve({ edits, drops: [...given.keys()] }, object.node));
}

export function rewrite(
  target: WrittenTarget,
  node: Node,
  url: string,
  standsIn?: Changing['standsIn'],
): ReturnType<Reference['rewrite']> {
  const { text } = target;
  if (!text) return { why: 'it is not written out' };
  const names = renamedParameters(target.url, url);
  const pieces = writtenPieces(target);
  // Each use of a constant that starts a route must ask the same of it, so the first piece is preferred.
  const changes = changesFor(text, renameInQueryString(url, names), pieces[0]?.node ?? node);
  const inLiterals = changes?.map((change) => {
    const site = change.piece.node;
    const whole = widened(change);
    const pieces = text.pieces.map((piece) => (piece === change.piece ? whole.piece : piece));
    const rewrites = [
      {
        text: { ...text, pieces },
        changes: [whole],
        site: node,
        isTypo: true,
        leavesOtherUses: true,
      },
    ];
    return inFileOf(site, approve({ rewrites }, site));
  });
  if (!changes || !inLiterals?.every((edits) => edits !== undefined))
    return { why: 'the part that must change is computed' };
  const inKeys = keyEdits(target, names);
  if (!inKeys) return { why: 'the renamed parameter is filled elsewhere' };
  const literals = pieces.map((piece) => {
    const change = changes.find((each) => each.piece === piece);
    if (!change) return literalOf(piece);
    const changing = {
      node: stringNodeOf(piece),
      before: piece.text,
      after: change.text,
      standsIn,
    };
    const strayUse: Literal['strayUse'] = (surroundings) => strayUseOf(changing, surroundings);
    return { ...literalOf(piece), text: change.text, isChanged: true, strayUse };
  });
  return { literals, edits: [...inLiterals.flat(), ...inKeys] };
}
