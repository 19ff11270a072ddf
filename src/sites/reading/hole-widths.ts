// How much of a path a hole may be. Any text at all would excuse most typos in a template.
import { HOLE, ID_HOLE, SEGMENT_HOLE, hasHole } from '../../holes';
import { isNamed, speaksOf } from '../../names';
import {
  calleeName,
  memberPath,
  methodCall,
  unwrap,
  writtenKey,
  type Node,
} from '../../syntax/ast';
import { loopsAround } from '../../syntax/loops';
import { containsNode } from '../../syntax/walk';
import { singlesOf, type Piece, type Text } from '../../values';

/** Functions whose result is their subject in another spelling. */
const CONVERSIONS = /^(?:String|to\w*(?:String|Case)|trim|replace\w*|slice|substring)$/;

/** The last name in an expression, which says what it holds. */
export function nameIn(wrapped: Node): string {
  const node = unwrap(wrapped);
  if (node.type === 'LogicalExpression')
    return nameIn(node.operator === '&&' ? node.right : node.left);
  if (node.type === 'MemberExpression') return writtenKey(node) ?? nameIn(node.property);
  if (node.type !== 'CallExpression') return node.type === 'Identifier' ? node.name : '';
  const name = calleeName(node);
  const converted = CONVERSIONS.test(name) && (methodCall(node)?.object ?? node.arguments[0]);
  return converted ? nameIn(converted) : name;
}

/** What a hole is called: where it is written, and where its value comes from. */
function namesOf({ node, hole }: Piece): string[] {
  const origins = (hole ? singlesOf(hole) : []).flatMap((single) =>
    single.kind === 'unknown'
      ? single.origin.steps.filter((step) => typeof step === 'string').slice(-1)
      : [],
  );
  return [nameIn(node), ...origins];
}

/** `folderId` is one segment, and `folderName` may be several. */
const namesSeveral = (name: string): boolean =>
  isNamed(name.replace(/(?<=.)_?(?:name|part|str|string)s?$/i, ''), 'link', 'segments');

/** The id of a tab, a step or an item of a written list is the name of its page. */
const namesRecord = ({ node, hole }: Piece, names: readonly string[]): boolean =>
  names.some((name) => isNamed(name, 'recordId')) &&
  !(hole?.kind === 'unknown' && hole.origin.root === 'other' && hole.origin.name === 'item') &&
  ![node, ...loopsAround(node).map(({ subject }) => subject)].some((code) =>
    containsNode(code, (each) => each.type === 'Identifier' && speaksOf(each.name, 'choice')),
  );

/** Whether the code around a value runs only when that is not empty. */
function isTested(value: Node): boolean {
  const name = memberPath(value);
  for (let node = value; name !== undefined && node.parent; node = node.parent) {
    const { parent } = node;
    const isThen = 'consequent' in parent && parent.consequent === node;
    const test = isThen
      ? parent.test
      : parent.type === 'LogicalExpression' && parent.operator === '&&' && parent.left;
    if (test && test !== node && memberPath(test) === name) return !speaksOf(name, 'query');
  }
  return false;
}

/** What a hole in a path stands for, given the text on both sides. */
function widthOf(piece: Piece, before: string, after: string): string {
  const names = namesOf(piece);
  const startsSegment = before.endsWith('/');
  const isLast = /^(?:[?#]|$)/.test(after);
  const isOne = isLast
    ? names.some((name) => isNamed(name, 'id')) || (startsSegment && isTested(piece.node))
    : startsSegment && after.startsWith('/');
  if (piece.text === HOLE && (!isOne || names.some(namesSeveral))) return HOLE;
  const isWhole = startsSegment && (isLast || after.startsWith('/'));
  return isWhole && namesRecord(piece, names) ? ID_HOLE : SEGMENT_HOLE;
}

/**
 * A text as a route. A hole between two slashes is one segment, and so is a last one that is named
 * like an id or has just been tested. One that is named like a path, or is joined from parts, may be several.
 */
export function asRoute({ text, pieces }: Text): string {
  if (!hasHole(text)) return text;
  let route = '';
  for (const piece of pieces) {
    const isInPath = piece.hole && route.includes('/') && !/[?#]/.test(route);
    route += isInPath ? widthOf(piece, route, text.slice(route.length + 1)) : piece.text;
  }
  return route;
}
