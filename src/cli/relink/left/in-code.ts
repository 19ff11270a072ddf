// What the tree of a file says about a place in its text, and the ways in which only code can name a route.
import type { TSESTree } from '@typescript-eslint/utils';
import { LIMITS } from '../../../limits';
import { speaksOf } from '../../../names';
import type { Move } from '../../../routes/move';
import { parseParameter, shapeOf } from '../../../routes/pattern';
import { segmentsOf } from '../../../routes/url';
import {
  calleeName,
  attributeName,
  memberPath,
  writtenKey,
  writtenProperty,
  plainString,
  sourceOf,
  withWrappers,
  type Node,
  type SourceFile,
} from '../../../syntax/ast';
import { regexStarts } from '../../../syntax/regex';
import { walkAround } from '../../../syntax/walk';
import { escaped } from './search';

const isString = ({ type }: Node): boolean => type === 'Literal' || type === 'TemplateLiteral';

/** The string or regular expression around each of some ascending offsets. Comments and JSX text have none. */
export function stringsAt(
  { program }: SourceFile,
  offsets: readonly number[],
): (Node | undefined)[] {
  const strings: Node[] = [];
  walkAround(program, offsets, (node) => isString(node) && strings.push(node));
  strings.sort((a, b) => a.range[0] - b.range[0]);
  const open: Node[] = [];
  let next = 0;
  return offsets.map((offset) => {
    for (let node = strings[next]; node && node.range[0] <= offset; node = strings[++next])
      open.push(node);
    while ((open[open.length - 1]?.range[1] ?? Infinity) <= offset) open.pop();
    return open[open.length - 1];
  });
}

const VERBS = new Set(['get', 'post', 'put', 'patch', 'delete']);

/** An object of few keys, one of them a request's. A long table is not searched for each of its entries. */
const hasMethod = (object: TSESTree.Property['parent']): boolean =>
  object.properties.length <= LIMITS.neighbours && writtenProperty(object, 'method') !== undefined;

/** Whether the code around a path says that it is requested. */
function isRequested(value: Node): boolean {
  const { parent } = withWrappers(value);
  switch (parent?.type) {
    case 'ConditionalExpression':
    case 'LogicalExpression':
    case 'BinaryExpression':
      return isRequested(parent);
    case 'CallExpression':
      return (
        VERBS.has(calleeName(parent)) ||
        speaksOf(memberPath(parent.callee) ?? '', 'api', 'fetching')
      );
    case 'Property':
      return hasMethod(parent.parent) || speaksOf(writtenKey(parent) ?? '', 'api');
    case 'VariableDeclarator':
      return speaksOf(memberPath(parent.id) ?? '', 'api');
    default:
      return speaksOf((parent && attributeName(parent)) ?? '', 'api');
  }
}

/** It is only logged or, as a page is never requested, is the path of a backend. */
export function isHarmless(string: Node, url: string): boolean {
  const { parent } = withWrappers(string);
  const isLogged =
    parent?.type === 'CallExpression' && memberPath(parent.callee)?.startsWith('console.');
  return isLogged === true || (!url.startsWith('/api/') && isRequested(string));
}

/** The names that a move takes out of a path or, if it only adds some, all of them. */
export function wordsLostIn({ from, to }: Move): string[] {
  const words = segmentsOf(from).filter((segment) => !parseParameter(segment));
  const lost = words.filter((word) => !segmentsOf(to).includes(word));
  const isOnlyRenaming = shapeOf(from) === shapeOf(to);
  return lost.length > 0 || isOnlyRenaming ? lost : words;
}

/** Whether a string is an expression for paths, or a path without its first slash, that names the old route. */
export function namesInPart(string: Node, move: Move): boolean {
  const text = plainString(string) ?? '';
  const bare = move.from.slice(1);
  if (bare.includes('/') && new RegExp(`^${escaped(bare)}(?![\\w-])`).test(text)) return true;

  // An anchored expression shows where it applies. Some are tested on a path without its first slash.
  const starts = regexStarts(string, true)?.map((start) => start.replace(/^\/?/, '/'));
  const [written = ''] = move.from.split('[');
  if (starts?.every((start) => !written.startsWith(start) && !start.startsWith(written)))
    return false;

  const user = withWrappers(string).parent;
  const isBuilt = user !== undefined && 'callee' in user && calleeName(user) === 'RegExp';
  if (!('regex' in string) && !isBuilt && !/^\^?\/.*\(.*\|/.test(text)) return false;
  const pattern = sourceOf(string)
    .slice(1)
    .replace(/\/\w*$/, '')
    .replace(/\\([.-])/g, '$1');
  const isNamed = (word: string): boolean =>
    new RegExp(`(?:^|[/(|^:!=]|\\\\b)${escaped(word)}(?![\\w-])`).test(pattern);
  const test = user?.type === 'MemberExpression' ? user.parent : user;
  const isOfPaths =
    pattern.includes('/') ||
    (test !== undefined && speaksOf(sourceOf(test).replace(sourceOf(string), ''), 'link'));
  return isOfPaths && wordsLostIn(move).length > 0 && wordsLostIn(move).every(isNamed);
}
