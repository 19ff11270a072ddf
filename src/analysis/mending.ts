// What a move asks of one reference. It is plain data, so that no syntax tree is kept for it.
import { barePathOf, urlAfter } from '../checks/moved';
import { checkEntry, isMeantAsRoute } from '../checks/route-data';
import { replaceNode, type Edit } from '../fixes/code-text';
import { approve } from '../fixes/gate';
import { renameInQueryObject, renameInQueryString, renamedParameters } from '../fixes/query-edits';
import { changesFor } from '../fixes/text-edits';
import { ANY_HOLE, HOLE } from '../holes';
import type { Manifest } from '../manifest/manifest';
import { DEFAULTS } from '../options/options';
import { pathAfter, type Move } from '../routes/move';
import type { WrittenTarget } from '../sites/targets';
import { fileOf, memberPath, unwrap, writtenProperty, type Node } from '../syntax/ast';
import type { Piece, Text } from '../values';
import type { Reference } from './references';

/** A string, or a part of a template, that a route is made of. */
export interface Literal {
  readonly file: string;
  readonly range: readonly [number, number];
  /** What it must read. */
  readonly text: string;
  readonly isChanged?: boolean;
}

export interface FileEdit extends Edit {
  readonly file: string;
  /** The text of the file that the range is in. */
  readonly source: string;
}

export type Mending = { readonly literals: readonly Literal[] } & (
  | { readonly verdict: 'keep' }
  | { readonly verdict: 'rewrite'; readonly edits: readonly FileEdit[] }
  | { readonly verdict: 'stuck'; readonly why: string }
);

const literalOf = ({ node, text }: Piece): Literal => ({
  file: fileOf(node).path,
  range: node.range,
  text,
});

const writtenPieces = ({ pieces }: Text): Piece[] => pieces.filter(({ hole }) => !hole);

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

function rewrite({ target, node }: Reference, text: Text, url: string): Mending {
  const names = renamedParameters(target.url, url);
  const pieces = writtenPieces(text);
  const stuck = (why: string): Mending => ({
    verdict: 'stuck',
    why,
    literals: pieces.map(literalOf),
  });
  // Each use of a constant that starts a route must ask the same of it, so the first piece is preferred.
  const changes = changesFor(text, renameInQueryString(url, names), pieces[0]?.node ?? node);
  const inLiterals = changes?.map((change) => {
    const site = change.piece.node;
    const rewrites = [{ text, changes: [change], site: node, isTypo: true, coversOtherUses: true }];
    return inFileOf(site, approve({ rewrites }, site));
  });
  if (!changes || !inLiterals?.every((edits) => edits !== undefined))
    return stuck('the part that must change is computed, or has other uses');
  const inKeys = keyEdits(target, names);
  if (!inKeys) return stuck('the renamed parameter is filled elsewhere');
  const literals = pieces.map((piece) => {
    const change = changes.find((each) => each.piece === piece);
    return { ...literalOf(piece), ...(change && { text: change.text, isChanged: true }) };
  });
  return { verdict: 'rewrite', literals, edits: [...inLiterals.flat(), ...inKeys] };
}

/** A test for a part of the path may still hold for a page that stayed. */
function isStillMet({ operation, target }: Reference, app: Manifest): boolean {
  if (operation === undefined || operation === 'equals') return false;
  return [...app.pathnames].some((pattern) => pattern[operation](target.url));
}

/** Entries that moved along vouch for a link if each has a page of its own. In a plain table they may all be another server's. */
function isRouteData({ entry }: Reference, move: Move, app: Manifest): boolean {
  if (!entry) return false;
  const siblings = (): string[] =>
    entry.siblings().flatMap((url) => {
      const moved = pathAfter(barePathOf(url, app).path, move);
      if (moved === undefined) return url;
      return entry.role === 'link' && app.pathnames.has(moved) ? moved : [];
    });
  return (
    isMeantAsRoute({ ...entry, siblings }, app) || checkEntry(entry, app, DEFAULTS) !== undefined
  );
}

const holesIn = (url: string): number => url.split(ANY_HOLE).length - 1;

/** `app` is undefined for a reference in another app. Undefined when the move is nothing to the reference. */
export function mendingOf(
  reference: Reference,
  move: Move,
  app: Manifest | undefined,
): Mending | undefined {
  const { kind, target, path, routes, operation } = reference;
  const { text } = target;
  if (!text) return undefined;
  const literals = writtenPieces(text).map(literalOf);
  if (app && path !== undefined && (kind !== 'data' || isRouteData(reference, move, app))) {
    const isAbsolute = target.url.startsWith('/');
    const isPrefix = kind === 'data' || operation === 'startsWith' || operation === 'includes';
    const url = urlAfter(isAbsolute ? target.url : path, move, app, isPrefix);
    if (url !== undefined) {
      if (!isAbsolute) return { verdict: 'stuck', why: 'it is relative', literals };
      if (isStillMet(reference, app))
        return { verdict: 'stuck', why: 'it also matches a page that stayed', literals };
      if (holesIn(url) !== holesIn(target.url))
        return { verdict: 'stuck', why: 'it fills a parameter that is gone', literals };
      return rewrite(reference, text, url);
    }
  }
  // Behind an unknown origin, a page's route is mostly the app's own. A request's is another server's.
  const isSound =
    routes.length > 0 || (path === undefined && (kind === 'api' || !text.text.startsWith(HOLE)));
  return isSound && kind !== 'data' ? { verdict: 'keep', literals } : undefined;
}
