// Text that is only partly known is an ordinary string in which a Unicode noncharacter stands for
// each unknown part. It can be split, sliced and compared like any other.

/** Any text at all. */
export const HOLE = '\uFFFF';
/** Text that holds no `/`, `?` or `#`, such as the result of `encodeURIComponent`. */
export const SEGMENT_HOLE = '\uFFFE';

/** A whole segment that is a record's id, and so is meant for a parameter. */
export const ID_HOLE = '\uFDD0';

export const ANY_HOLE = /[\uFDD0\uFFFE\uFFFF]/;

export const hasHole = (text: string): boolean => ANY_HOLE.test(text);

/** The known parts of the text: one more than there are holes. */
export const knownParts = (text: string): string[] => text.split(ANY_HOLE);

export function knownStart(text: string): string {
  const end = text.search(ANY_HOLE);
  return end < 0 ? text : text.slice(0, end);
}

export const knownEnd = (text: string): string => knownParts(text).pop() ?? '';

/** Whether some filling of the holes in `text` gives `candidate`. */
export function mayEqual(text: string, candidate: string): boolean {
  const [first = '', ...rest] = knownParts(text);
  const last = rest.pop();
  if (last === undefined) return text === candidate;
  if (!candidate.startsWith(first)) return false;
  let position = first.length;
  for (const part of rest) {
    const found = candidate.indexOf(part, position);
    if (found < 0) return false;
    position = found + part.length;
  }
  return candidate.length - last.length >= position && candidate.endsWith(last);
}
