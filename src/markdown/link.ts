// What a Markdown file says, as plain data.
import type { Comment } from '../syntax/parse';

export interface MarkdownLink {
  /** With its escapes resolved. */
  readonly url: string;
  /** Where the URL is written, without quotes or brackets. */
  readonly range: readonly [start: number, end: number];
  /** A `src` is loaded, and an `href` is followed. */
  readonly role: 'href' | 'src';
  /** The tag or component that has it. Absent in Markdown's own syntax. */
  readonly element?: string;
  /** The module whose default export that component is. */
  readonly from?: string;
}

export interface MarkdownDocument {
  readonly links: readonly MarkdownLink[];
  readonly comments: readonly Comment[];
}
