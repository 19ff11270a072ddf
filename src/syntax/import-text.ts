// A file's imports as its text shows them, for deciding what needs a parse.

import { matchesOf } from '../matches';

export interface ImportText {
  readonly from: string;
  readonly range: readonly [number, number];
  /** `name` is what the module exports, as in `Import`. `export *` has `*` for both. */
  readonly names: readonly { readonly local: string; readonly name: string }[];
}

const COMMENTS = /\/\/.*\n|\/\*(?:[^*]|\*(?!\/))*\*\//g;
const LIST = `(?:[\\w$\\s{},*:]|${COMMENTS.source}){1,20000}?`;
const IMPORTS = new RegExp(`\\b(?:im|ex)port\\b(?! type )(${LIST})\\bfrom\\s*['"]([^'"]+)`, 'g');
const REQUIRES = new RegExp(`\\b(?:const|let|var)\\b(${LIST})=\\s*require\\(\\s*['"]([^'"]+)`, 'g');
const NAMES = /(?<![\w$]|type )(?!type )(\*|[\w$]+)(?:\s*(?:\bas\b|:)\s*([\w$]+))?/g;

/** `whole` is what a name outside the braces stands for. */
function namesIn(list: string, whole: string): ImportText['names'] {
  const brace = list.includes('{') ? list.indexOf('{') : list.length;
  return matchesOf(NAMES, list).map(({ 1: name = '', 2: local = name, index }) => ({
    local,
    name: index < brace && name !== '*' ? whole : name,
  }));
}

function statementsIn(text: string, statements: RegExp, whole: string): ImportText[] {
  return matchesOf(statements, text).map(({ 0: all, 1: written = '', 2: from = '', index }) => ({
    from,
    range: [index, index + all.length],
    names: namesIn(written.replace(COMMENTS, ' '), whole),
  }));
}

/** Imports, re-exports and calls of `require`. */
export const importsIn = (text: string): ImportText[] => [
  ...statementsIn(text, IMPORTS, 'default'),
  ...(text.includes('require(') ? statementsIn(text, REQUIRES, '*') : []),
];
