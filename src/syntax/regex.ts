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

function startsOf(pattern: string, onlyLiteral: boolean): readonly Start[] | undefined {
  if (pattern.length > LIMITS.regexSize) return undefined;
  const tokens = pattern.match(/\[(?:\\.|[^\]])*\]|\(\?.|\{[\d,]*\}|[?*+]\??|\\?./g) ?? [];
  return alternatives(
    tokens.map((token) => (onlyLiteral && /^\[|^\\\w/.test(token) ? '.' : token)),
    true,
  );
}

const patternOf = (node: Node): string =>
  node.type === 'Literal' && 'regex' in node ? node.regex.pattern : '';

/**
 * Texts of which every match of an anchored regular expression starts with one. With `onlyLiteral`,
 * each ends where a class of characters begins.
 */
export function regexStarts(node: Node, onlyLiteral = false): string[] | undefined {
  const starts = startsOf(patternOf(node), onlyLiteral);
  return starts && [...new Set(starts.map(({ text }) => text))];
}

/** A last `(?!/)` or `[^/]`. */
const NO_SLASH_NEXT = /(?<!\\)(?:\(\?!\\\/\)|\[\^\\?\/\])$/;

/** Whether an anchored regular expression matches every text that has this start. */
export function matchesAllFrom(node: Node, start: string): boolean {
  const whole = patternOf(node);
  const pattern = whole.replace(NO_SLASH_NEXT, '');
  const starts = pattern.includes('{') ? undefined : startsOf(pattern, false);
  return (starts ?? []).some(
    ({ text, isCut }) =>
      !isCut &&
      start.startsWith(text) &&
      (pattern === whole || /^[^/]/.test(start.slice(text.length))),
  );
}
