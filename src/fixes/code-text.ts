// Writing text into code so that it stays text.
import { fileOf, sourceOf, type Node } from '../syntax/ast';

export interface Edit {
  readonly range: readonly [start: number, end: number];
  readonly text: string;
}

export const replaceNode = (node: Node, text: string): Edit => ({ range: node.range, text });
export const insertAt = (position: number, text: string): Edit => ({
  range: [position, position],
  text,
});
export const remove = (start: number, end: number): Edit => ({ range: [start, end], text: '' });

const LINE_BREAKS: Partial<Record<string, string>> = {
  '\n': '\\n',
  '\r': '\\r',
  '\u2028': '\\u2028',
  '\u2029': '\\u2029',
};

/** Text for the inside of a string literal or a template. */
export function escapeFor(quote: string, text: string): string {
  return text.replace(/[\\'"`\n\r\u2028\u2029]|\$(?=\{)/g, (character) => {
    const isSpecial =
      character === '\\' || character === quote || (character === '$' && quote === '`');
    return LINE_BREAKS[character] ?? (isSpecial ? `\\${character}` : character);
  });
}

/** A JSX attribute has no backslash escapes, but does read entities. */
export const escapeForJsx = (quote: string, text: string): string =>
  text.replace(/&(?=#?\w+;)|['"\n\r]/g, (character) =>
    /['"]/.test(character) && character !== quote ? character : `&#${character.charCodeAt(0)};`,
  );

export const quoted = (text: string, quote: string): string =>
  quote + escapeFor(quote, text) + quote;

/** The quote for new strings beside a node. JSX attributes have their own habit, so there the file is asked. */
export function quoteNear(node: Node): string {
  const own = node.parent?.type === 'JSXAttribute' ? undefined : /^['"]/.exec(sourceOf(node));
  return own?.[0] ?? /['"]/.exec(fileOf(node).text)?.[0] ?? "'";
}

export const isIdentifierName = (name: string): boolean => /^[A-Za-z_$][\w$]*$/.test(name);

/** A key in an object literal. A plain `__proto__` would set the prototype. */
export function keyCode(name: string, quote: string): string {
  if (name === '__proto__') return `[${quoted(name, quote)}]`;
  return isIdentifierName(name) ? name : quoted(name, quote);
}
