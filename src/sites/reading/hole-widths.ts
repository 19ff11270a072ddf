// How much of a path a hole may be. Any text at all would excuse most typos in a template.
import { HOLE, SEGMENT_HOLE } from '../../holes';
import { isNamed } from '../../names';
import { calleeName, methodCall, unwrap, writtenKey, type Node } from '../../syntax/ast';
import { singlesOf, type Piece, type Text } from '../../values';

/** Functions whose result is their subject in another spelling. */
const CONVERSIONS = /^(?:String|to\w*(?:String|Case)|trim|replace\w*|slice|substring)$/;

/** The last name in an expression, which says what it holds. */
function nameIn(wrapped: Node): string {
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

/**
 * A text as a route. A hole between two slashes is one segment, and so is a last one that is named
 * like an id. One that is named like a path, or is joined from parts, may be several.
 */
export function asRoute({ text, pieces }: Text): string {
  if (!text.includes(HOLE)) return text;
  let route = '';
  for (const piece of pieces) {
    const after = text.slice(route.length + piece.text.length);
    const isInPath = piece.text === HOLE && route.includes('/') && !/[?#]/.test(route);
    const names = isInPath ? namesOf(piece) : [];
    const isBetweenSlashes = route.endsWith('/') && after.startsWith('/');
    const isNamedLast = /^(?:[?#]|$)/.test(after) && names.some((name) => isNamed(name, 'id'));
    const isOne = isInPath && (isBetweenSlashes || isNamedLast) && !names.some(namesSeveral);
    route += isOne ? SEGMENT_HOLE : piece.text;
  }
  return route;
}
