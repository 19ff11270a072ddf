/** A part of a file's text, in any language. */
export interface Span {
  readonly file: string;
  readonly range: readonly [start: number, end: number];
}

export const isSameSpan = (a: Span, b: Span): boolean =>
  a.range[0] === b.range[0] && a.range[1] === b.range[1] && a.file === b.file;
