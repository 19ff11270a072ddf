import { LIMITS } from '../limits';
import type { MarkdownDocument } from './link';
import type * as Parse from './parse';

export type { MarkdownDocument, MarkdownLink } from './link';

/** What any link, other than one to another site or to a heading, is written with. */
const LINK_START = /(?:\]\(|\]:|(?:href|src)\s*=)(?![\s{<"'`]*(?:https?:|mailto:|#))/;

/** False when the text alone shows that a file has no link into its app. */
export const mayHoldLink = (text: string): boolean => LINK_START.test(text);

/** A blank line, an item of a list or a row of a table. */
const BLOCK_START = /^[\s>]*(?:$|[-*+|] |\d+\. )/;

/** The parser's time grows with the square of a paragraph's brackets, and of a line's quotation marks. */
function tamed(text: string): string {
  let length = 0;
  return text.replace(/^.*/gm, (line) => {
    if (BLOCK_START.test(line)) length = 0;
    const room = Math.max(0, LIMITS.paragraphLength - length);
    length += line.length;
    const kept = line.slice(0, room) + line.slice(room).replaceAll(']', ' ');
    return /^(?:\s*(?:>|[-*+] )){32}/.test(kept) ? ' '.repeat(kept.length) : kept;
  });
}

export function readMarkdown(file: string, text: string): MarkdownDocument {
  if (text.length > LIMITS.markdownLength) return { links: [], comments: [] };
  return (require('#markdown') as typeof Parse).parseMarkdown(tamed(text), file.endsWith('.mdx'));
}
