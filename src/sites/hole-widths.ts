// How much of a path a hole may be. Any text at all would excuse most typos in a template.
import { HOLE, SEGMENT_HOLE } from '../holes';
import { calleeName, methodCall, sourceOf, unwrap, type Node } from '../syntax/ast';
import { singlesOf, stepsOf, type Piece, type Text } from '../values';

const ONE_SEGMENT = /(?:^|\s)(?:\w?id|[uc]uid|slug\w*|(?:user|nick)?name|key)$/;
const SEVERAL_SEGMENTS =
  /(?:^|\s)(?:(?:sub|file)?path(?:name)?|ur[li]|href|route|link|folder|dir|segment|rest|splat|prefix|suffix|base|join)s?(?: (?:name|part|segment|str|string)s?)?$/;

/** `postId` and `POST_ID` as `post id`. */
const inWords = (name: string): string =>
  name
    .replace(/(?<=[a-z\d])(?=[A-Z])|_/g, ' ')
    .trim()
    .toLowerCase();

/** The last name in an expression, which says what it holds. */
function nameIn(wrapped: Node): string {
  const node = unwrap(wrapped);
  if (node.type === 'LogicalExpression')
    return nameIn(node.operator === '&&' ? node.right : node.left);
  if (node.type !== 'CallExpression') return /(\w+)\W*$/.exec(sourceOf(node))?.[1] ?? '';
  const name = calleeName(node);
  const converted = /^(?:String|to\w*(?:String|Case)|trim|replace\w*|slice|substring)$/.test(name)
    ? (methodCall(node)?.object ?? node.arguments[0])
    : undefined;
  return converted ? nameIn(converted) : name;
}

/** What a hole is called: where it is written, and where its value comes from. */
function namesOf({ node, hole }: Piece): string[] {
  const origins = (hole ? singlesOf(hole) : []).flatMap((single) =>
    single.kind === 'unknown' ? (/(\w+)(?:\.\(\))?$/.exec(stepsOf(single.origin))?.[1] ?? []) : [],
  );
  return [nameIn(node), ...origins].map(inWords);
}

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
    const isNamedLast = /^(?:[?#]|$)/.test(after) && names.some((name) => ONE_SEGMENT.test(name));
    const isOne =
      isInPath &&
      (isBetweenSlashes || isNamedLast) &&
      !names.some((name) => SEVERAL_SEGMENTS.test(name));
    route += isOne ? SEGMENT_HOLE : piece.text;
  }
  return route;
}
