// Most of a file has nothing to do with routes, and its text says which nodes are worth a look. Each
// site holds a path, a word of its finder, an import that leads to a route, or a name that was given
// one of those. Showing the finders more nodes changes no finding, and the tests hold them to that.
import { remembered } from '../../maps';
import { matchesOf } from '../../matches';
import { PATH_START, mayLeadToRoute, takesRoutes } from '../../modules/leads';
import { mayBeOwnCode } from '../../modules/loader';
import type { Node, SourceFile } from '../../syntax/ast';
import { holdersOf } from '../../syntax/holders';
import { importsIn, type ImportText } from '../../syntax/import-text';
import { ITERATING_METHODS } from '../../syntax/loops';
import { findBinding, importOf } from '../../syntax/scope';
import { positionsOf, walkAround } from '../../syntax/walk';
import { CLIENT_METHODS } from './clients';
import { mayBuildRoute } from './route-values';

export type FileText = Pick<SourceFile, 'path' | 'text'>;

/** The keys between a name and its call. */
const CALLED = /(?:\??\.[\w$]+)*(?=[(<`])/y;

/** What stands before a term that may follow a base. */
const APPENDED = /(?<=(?:\}\$\{|\+)\s*)/y;

/** By their words, of which there are as many lists as there are sets of options. */
const patterns = new Map<string, RegExp>();

/** One search for all words takes a fifth of the time of one for each. */
function patternFor(words: readonly string[]): RegExp {
  return remembered(patterns, words.join(' '), () => {
    // Before a slash, a word is a folder of an import.
    const sources = words.map((word) =>
      word.replace(/\W/g, '\\$&').replace(/\w$/, '$&(?![\\w$]|/[\\w[])'),
    );
    const names = sources.filter((source) => /^\w/.test(source));
    const others = sources.filter((source) => !names.includes(source));
    return new RegExp([PATH_START.source, ...others, `\\b(?:${names.join('|')})`].join('|'), 'g');
  });
}

const isWordCharacter = (character = ''): boolean => /[\w$]/.test(character);

const occurrences = (name: string, text: string, range?: Node['range']): number[] =>
  positionsOf(name, text, range).filter(
    (at) => !isWordCharacter(text[at - 1]) && !isWordCharacter(text[at + name.length]),
  );

/** An import may be a route, a list of them, a builder or a client. A component is none of those. */
function mayGiveRoute(exported: string, text: string, start: number, end: number): boolean {
  if (text[start - 1] === '<' || text.startsWith('</', start - 2)) return false;
  CALLED.lastIndex = end;
  const keys = CALLED.exec(text)?.[0];
  APPENDED.lastIndex = start;
  if (keys === undefined || APPENDED.test(text)) return true;
  const method = keys.slice(keys.lastIndexOf('.') + 1);
  return (
    CLIENT_METHODS.has(method) || ITERATING_METHODS.has(method) || mayBuildRoute(exported + keys)
  );
}

function usesOf({ from, names, range }: ImportText, { path, text }: FileText): number[] {
  const isTaker = takesRoutes(from);
  if (!isTaker && !mayBeOwnCode(from)) return [];
  return names.flatMap(({ local, name }) => {
    const uses = occurrences(local, text).filter((at) => at < range[0] || at >= range[1]);
    if (isTaker) return uses;
    const exported = name === 'default' || name === '*' ? local : name;
    const open = uses.filter((at) => mayGiveRoute(exported, text, at, at + local.length));
    if (open.length === 0) return [];
    const mayBeCalled =
      mayBuildRoute(exported) || open.some((at) => /[(<`]/.test(text.charAt(at + local.length)));
    return mayLeadToRoute({ from, name }, path, mayBeCalled) ? open : [];
  });
}

/** Those that cost least come first. */
export function* positionsIn(file: FileText, words: readonly string[]): Generator<number> {
  for (const { index } of matchesOf(patternFor(words), file.text)) yield index;
  for (const statement of importsIn(file.text))
    if (!file.text.startsWith('export', statement.range[0])) yield* usesOf(statement, file);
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

export function nodesWorthALook(file: SourceFile, words: readonly string[]): ReadonlySet<Node> {
  const { program, text } = file;
  const nodes = new Set<Node>();
  const holders = new Set<Node>();
  for (let positions = [...positionsIn(file, words)]; positions.length > 0;) {
    const around: Node[] = [];
    walkAround(
      program,
      positions.sort((a, b) => a - b),
      (node) => around.push(node),
    );
    for (const node of around) nodes.add(node);
    positions = carriersAmong(around)
      .flatMap(holdersOf)
      .filter((id) => !holders.has(id) && holders.add(id))
      .flatMap((id) =>
        occurrences(id.name, text, (findBinding(id.name, id)?.scope ?? program).range),
      );
  }
  return nodes;
}
