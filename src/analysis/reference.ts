// A route that a file names, right or wrong. It is the same in every language.
import type { Mention } from '../checks/moved';
import type { Edit } from '../fixes/code-text';
import type { Span } from '../span';

/** A string, or a part of a template, that a route is made of. */
export interface Literal extends Span {
  /** What it must read. */
  readonly text: string;
  readonly isChanged?: boolean;
}

export interface FileEdit extends Edit {
  readonly file: string;
  /** The text of the file that the range is in. */
  readonly source: string;
}

export interface Rewriting {
  readonly literals: readonly Literal[];
  readonly edits: readonly FileEdit[];
}

export interface Reference extends Mention {
  readonly at: Span;
  readonly literals: readonly Literal[];
  /** What makes it name another URL, or why nothing can. */
  readonly rewrite: (url: string) => Rewriting | { readonly why: string };
}

export interface Coverage {
  readonly checked: number;
  /** The places that take a route, of which not even the start is known. */
  readonly unread: readonly Span[];
}
