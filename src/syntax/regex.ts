// What can be read off a regular expression. It is the user's code, so it is never run.
import { LIMITS } from '../limits';
import type { Node } from './ast';

const LETTERS = 'abcdefghijklmnopqrstuvwxyz'.split('');
const DIGITS = '0123456789'.split('');
const CLASSES: Partial<Record<string, string[]>> = {
  '\\d': DIGITS,
  '0-9': DIGITS,
  'a-z': LETTERS,
  'A-Z': LETTERS.map((letter) => letter.toUpperCase()),
};
CLASSES['\\w'] = ['_', ...DIGITS, ...LETTERS, ...(CLASSES['A-Z'] ?? [])];

interface Start {
  readonly text: string;
  /** Nothing more is known of what follows. */
  readonly isCut: boolean;
}

const ANYTHING: readonly Start[] = [{ text: '', isCut: true }];
const cut = (starts: readonly Start[]): Start[] =>
  starts.map(({ text }) => ({ text, isCut: true }));

function characters(token: string): string[] | undefined {
  if (!token.startsWith('['))
    return CLASSES[token] ?? (/^(?:\\\W|[^.$^\\])$/.test(token) ? [token.slice(-1)] : undefined);
  const parts = token.slice(1, -1).match(/\w-\w|\\?./g) ?? [];
  const sets = parts.map((part) => (part === '.' ? [part] : characters(part)));
  return sets.every((set) => set !== undefined) ? sets.flat() : undefined;
}

/** Reads alternatives off `tokens`, up to the bracket that closes them. */
function alternatives(tokens: string[], isTop: boolean): readonly Start[] | undefined {
  const all: Start[] = [];
  for (let token: string | undefined = '|'; token === '|';) {
    if (isTop && tokens.shift() !== '^') return undefined;
    let starts: readonly Start[] = [{ text: '', isCut: false }];
    for (token = tokens.shift(); token && token !== '|' && token !== ')'; token = tokens.shift()) {
      let next = token.startsWith('(')
        ? alternatives(tokens, false)
        : characters(token)?.map((text) => ({ text, isCut: false }));
      if (!next || /^\(\?[^:]/.test(token)) next = ANYTHING;
      const quantifier = /^[?*+{]/.test(tokens[0] ?? '') ? tokens.shift() : undefined;
      if (quantifier && !quantifier.startsWith('?')) next = cut(next);
      if (quantifier && !quantifier.startsWith('+')) next = [...next, { text: '', isCut: false }];
      const added = next;
      const longer = starts.flatMap((start) =>
        start.isCut ? start : added.map(({ text, isCut }) => ({ text: start.text + text, isCut })),
      );
      starts = longer.length > LIMITS.regexSize ? cut(starts) : longer;
    }
    all.push(...starts);
  }
  return all;
}

/**
 * Texts of which every match of an anchored regular expression starts with one. With `onlyLiteral`,
 * each ends where a class of characters begins.
 */
export function regexStarts(node: Node, onlyLiteral = false): string[] | undefined {
  if (node.type !== 'Literal' || !('regex' in node) || node.regex.pattern.length > LIMITS.regexSize)
    return undefined;
  const tokens = node.regex.pattern.match(/\[(?:\\.|[^\]])*\]|\(\?.|\{[\d,]*\}|[?*+]\??|\\?./g);
  const starts = alternatives(
    tokens?.map((token) => (onlyLiteral && /^\[|^\\\w/.test(token) ? '.' : token)) ?? [],
    true,
  );
  return starts && [...new Set(starts.map(({ text }) => text))];
}
