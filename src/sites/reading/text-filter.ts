// Most of a file has nothing to do with routes, and its text says which nodes are worth a look. Each
// site holds a path, a word of its finder, an import, or a name that was given one of those.
// Showing the finders more nodes changes no finding, and the tests hold them to that.
import { libraryOf } from '../../libraries';
import { mayBeOwnCode } from '../../modules/loader';
import type { Node, SourceFile } from '../../syntax/ast';
import { ITERATING_METHODS } from '../../syntax/loops';
import { findBinding, importOf, patternNames } from '../../syntax/scope';
import { walkAround } from '../../syntax/walk';
import { CLIENT_METHODS } from './clients';
import { mayBuildRoute } from './route-values';

/** A string that starts with a slash, or the rest of a template. `/>` ends an element. */
const PATHS = /['"`}]\/(?!>)/g;
const IMPORTS =
  /\b(?:import(?! type )|const|let|var)\b([\w$\s{},*:]+?)(?:\bfrom|=\s*require\()\s*['"]([^'"]+)/g;
/** One of an import's names: as it is exported, and as the file calls it. */
const NAMES = /(?<![\w$]|type )(?!type )(\*|[\w$]+)(?:\s*(?:\bas\b|:)\s*([\w$]+))?/g;
/** The keys between a name and its call. */
const CALLED = /(?:\??\.[\w$]+)*(?=[(<`])/y;

const isWordCharacter = (character = ''): boolean => /[\w$]/.test(character);

function* occurrences(word: string, text: string): Generator<number> {
  const mayGoOn = isWordCharacter(word[word.length - 1]);
  for (let at = text.indexOf(word); at >= 0; at = text.indexOf(word, at + word.length))
    if (!isWordCharacter(text[at - 1]) && !(mayGoOn && isWordCharacter(text[at + word.length])))
      yield at;
}

/** An import may be a route, a list of them, a builder or a client. A component is none of those. */
function mayGiveRoute(exported: string, text: string, start: number, end: number): boolean {
  CALLED.lastIndex = end;
  const keys = CALLED.exec(text)?.[0];
  if (keys === undefined) return !/<\/?$/.test(text.slice(start - 2, start));
  const method = keys.slice(keys.lastIndexOf('.') + 1);
  return (
    mayBuildRoute(exported + keys) || CLIENT_METHODS.has(method) || ITERATING_METHODS.has(method)
  );
}

export function* positionsIn(text: string, words: readonly string[]): Generator<number> {
  for (const { index } of text.matchAll(PATHS)) yield index;
  for (const word of words) yield* occurrences(word, text);
  for (const { 0: statement, 1: names = '', 2: from = '', index } of text.matchAll(IMPORTS)) {
    const { links, calls, client, keyedCache } = libraryOf(from) ?? {};
    const takesRoutes = Boolean(links ?? calls ?? client ?? keyedCache);
    if (!takesRoutes && !mayBeOwnCode(from)) continue;
    for (const { 1: exported = '', 2: local = exported } of names.matchAll(NAMES))
      for (const at of occurrences(local, text)) {
        const isUse = at < index || at >= index + statement.length;
        if (isUse && (takesRoutes || mayGiveRoute(exported, text, at, at + local.length))) yield at;
      }
  }
}

/** The patterns that come to hold the value of a node, or its items. */
function holdersOf(node: Node): readonly (Node | null)[] {
  const { parent } = node;
  if (node.type === 'FunctionDeclaration' || node.type === 'TSEnumDeclaration') return [node.id];
  if (parent?.type === 'AssignmentPattern') return [parent.left];
  if (parent?.type === 'ObjectPattern') return [node];
  if (parent?.type === 'VariableDeclarator' && parent.init === node) return [parent.id];
  if (parent?.type === 'ForOfStatement' && parent.left.type === 'VariableDeclaration')
    return parent.left.declarations.map(({ id }) => id);
  const callback =
    parent?.type === 'CallExpression' && parent.callee === node && parent.arguments[0];
  return callback && 'params' in callback ? callback.params : [];
}

/** Whether what a node holds may be part of its parent's value, as far as their own file shows. */
function passesOn(node: Node): boolean {
  const { parent } = node;
  if (!parent || node.type === 'JSXElement' || parent.type === 'AwaitExpression') return false;
  if ('test' in parent) return parent.test !== node;
  const isArgument = 'callee' in parent && parent.callee !== node;
  const from = isArgument ? importOf(parent.callee)?.from : undefined;
  return from === undefined || !mayBeOwnCode(from);
}

/** Of the nodes around some positions, outer ones first: those whose value may be made of what is there. */
function carriersAmong(nodes: readonly Node[]): Node[] {
  const carries = new Map<Node | undefined, boolean>();
  return [...nodes].reverse().filter((node) => {
    const isCarrier = carries.get(node) ?? true;
    if (!carries.get(node.parent)) carries.set(node.parent, isCarrier && passesOn(node));
    return isCarrier;
  });
}

export function nodesWorthALook(
  { program, text }: SourceFile,
  words: readonly string[],
): ReadonlySet<Node> {
  const nodes = new Set<Node>();
  const holders = new Set<Node>();
  for (let positions = [...positionsIn(text, words)]; positions.length > 0;) {
    const around: Node[] = [];
    walkAround(
      program,
      positions.sort((a, b) => a - b),
      (node) => around.push(node),
    );
    for (const node of around) nodes.add(node);
    positions = carriersAmong(around)
      .flatMap(holdersOf)
      .flatMap(patternNames)
      .filter((id) => !holders.has(id) && holders.add(id))
      .flatMap((id) => {
        const [start, end] = (findBinding(id.name, id)?.scope ?? program).range;
        return [...occurrences(id.name, text.slice(start, end))].map((at) => start + at);
      });
  }
  return nodes;
}
