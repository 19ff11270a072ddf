// The edits that make a route in code name another URL.
import { replaceNode, type Edit } from '../fixes/code-text';
import { approve } from '../fixes/gate';
import { renameInQueryObject, renameInQueryString, renamedParameters } from '../fixes/query-edits';
import { changesFor } from '../fixes/text-edits';
import type { WrittenTarget } from '../sites/reading/targets';
import { fileOf, memberPath, spanOf, unwrap, writtenProperty, type Node } from '../syntax/ast';
import type { Piece } from '../values';
import type { FileEdit, Literal, Reference } from './reference';

const literalOf = ({ node, text }: Piece): Literal => ({ ...spanOf(node), text });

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
): ReturnType<Reference['rewrite']> {
  const { text } = target;
  if (!text) return { why: 'it is not written out' };
  const names = renamedParameters(target.url, url);
  const pieces = writtenPieces(target);
  // Each use of a constant that starts a route must ask the same of it, so the first piece is preferred.
  const changes = changesFor(text, renameInQueryString(url, names), pieces[0]?.node ?? node);
  const inLiterals = changes?.map((change) => {
    const site = change.piece.node;
    const rewrites = [{ text, changes: [change], site: node, isTypo: true, coversOtherUses: true }];
    return inFileOf(site, approve({ rewrites }, site));
  });
  if (!changes || !inLiterals?.every((edits) => edits !== undefined))
    return { why: 'the part that must change is computed, or has other uses' };
  const inKeys = keyEdits(target, names);
  if (!inKeys) return { why: 'the renamed parameter is filled elsewhere' };
  const literals = pieces.map((piece) => {
    const change = changes.find((each) => each.piece === piece);
    return { ...literalOf(piece), ...(change && { text: change.text, isChanged: true }) };
  });
  return { literals, edits: [...inLiterals.flat(), ...inKeys] };
}
