// A route that a file names, right or wrong. It is the same in every language.
import type { Mention } from '../checks/demands';
import type { Edit } from '../fixes/code-text';
import type { Importers } from '../modules/importers';
import type { Span } from '../span';

/** What is known of the rest of the project when a string is about to change. */
export interface Surroundings {
  readonly importers: Importers;
  /** Whether some code lies in a route that is made of the string, and is being rewritten. */
  readonly isMoved: (code: Span) => boolean;
}

/** A string, or a part of a template, that a route is made of. */
export interface Literal extends Span {
  /** What it must read. */
  readonly text: string;
  readonly isChanged?: boolean;
  /** For one that changes: a place that uses it as something else. */
  readonly strayUse?: (surroundings: Surroundings) => Span | undefined;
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
  /** The code there uses the route. Otherwise it only holds it, for other code. */
  readonly isUse: boolean;
  readonly literals: readonly Literal[];
  /** What makes it name another URL, or why nothing can. */
  readonly rewrite: (url: string) => Rewriting | { readonly why: string };
}

export interface Coverage {
  readonly checked: number;
  /** The places that take a route, of which not even the start is known. */
  readonly unread: readonly Span[];
}
