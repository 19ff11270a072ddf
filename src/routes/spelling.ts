import type * as Levenshtein from 'fastest-levenshtein';

let library: typeof Levenshtein | undefined;

const distance = (a: string, b: string): number =>
  (library ??= require('fastest-levenshtein') as typeof Levenshtein).distance(a, b);

/** The cost of differing in case alone: less than any typo. */
const CASE_ONLY = 0.25;

function isOneSwap(a: string, b: string): boolean {
  let index = 0;
  while (index < a.length && a[index] === b[index]) index++;
  return (
    a[index] === b[index + 1] &&
    a[index + 1] === b[index] &&
    a.slice(index + 2) === b.slice(index + 2)
  );
}

/** The number of slips between two words, or Infinity when one is no misspelling of the other. */
export function slips(written: string, name: string): number {
  if (written === name) return 0;
  const longest = Math.max(written.length, name.length);
  const allowed = longest <= 2 ? 0 : longest <= 4 ? 1 : longest <= 11 ? 2 : 3;
  if (Math.abs(written.length - name.length) > allowed) return Infinity;
  const a = written.toLowerCase();
  const b = name.toLowerCase();
  // A number is no misspelling of another, such as one status code of the next.
  if (a !== b && /\d/.test(a) && a.replace(/\d/g, '0') === b.replace(/\d/g, '0')) return Infinity;
  const edits = distance(a, b);
  if (edits === 0) return CASE_ONLY;
  const count = edits === 2 && a.length === b.length && isOneSwap(a, b) ? 1 : edits;
  // A first letter is seldom the one mistyped, which settles most ties.
  return count > allowed ? Infinity : count + (a[0] === b[0] ? 0 : 0.125);
}
