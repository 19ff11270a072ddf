// Code that picks pages by a part of their path must pick the same ones after a move.
import { remembered } from '../maps';
import { fillPattern } from '../routes/pattern';
import { Source } from '../routes/source';
import { looksLikeFile } from '../routes/url';
import type { Compared } from './comparison';
import type { Relocation } from './moved';

export interface PathTest {
  readonly text: string;
  readonly operation: Exclude<Compared['operation'], 'equals'> | 'matcher';
  /** It tests the router's path, which is never an API route's. */
  readonly isOfPages: boolean;
  /** It says where middleware runs. */
  readonly isOfMiddleware: boolean;
}

type Outcome = { readonly url: string } | { readonly why: string } | undefined;

const sampleOf = (pattern: string): string => fillPattern(pattern, () => ['zq9']);

/** What a part of a pattern has become, if all that changed lies within it: `/edit` in `/posts/[id]/edit`. */
function partAfter(part: string, former: string, pattern: string): string | undefined {
  const start = former.lastIndexOf(part);
  const [before, after] = [former.slice(0, start), former.slice(start + part.length)];
  const next = pattern.slice(before.length, pattern.length - after.length);
  return before + next + after === pattern && /\w/.test(next) ? next : undefined;
}

export class MovedTests {
  private readonly outcomes = new Map<string, [Outcome]>();

  constructor(private readonly relocation: Relocation) {}

  /** Undefined when it picks the same routes as it did. */
  outcomeOf(test: PathTest): Outcome {
    return remembered(this.outcomes, JSON.stringify(test), (): [Outcome] => [this.judge(test)])[0];
  }

  /** The routes that a text picks, by their present patterns or by the former ones. */
  private pickedBy(
    text: string,
    { operation, isOfPages }: PathTest,
    when: 'now' | 'before',
  ): string[] {
    const { relocation } = this;
    const source = new Source(text);
    const picks = (pattern: string): boolean =>
      operation === 'matcher'
        ? source.params(sampleOf(pattern)) !== undefined
        : pattern[operation](text);
    return relocation.app.routes
      .filter(({ kind }) => kind !== 'api' || !isOfPages)
      .map(({ pattern }) => pattern)
      .filter((pattern) => !looksLikeFile(sampleOf(pattern)))
      .filter((pattern) => picks(when === 'now' ? pattern : relocation.formerOf(pattern)));
  }

  private judge(test: PathTest): Outcome {
    const { relocation } = this;
    const { text, operation, isOfMiddleware } = test;
    const held = new Set(this.pickedBy(text, test, 'before'));
    const picked = new Set(this.pickedBy(text, test, 'now'));
    const lost = [...held].filter((pattern) => !picked.has(pattern));
    const [first] = lost;
    const url =
      (text.startsWith('/') ? relocation.urlAfter(text, 'folder') : undefined) ??
      (first !== undefined && operation !== 'matcher'
        ? partAfter(text, relocation.formerOf(first), first)
        : undefined);

    if (url !== undefined) {
      const next = new Set(this.pickedBy(url, test, 'now'));
      if (operation !== 'matcher' && url.length <= 1)
        return { why: 'it would hold for every page' };
      const stayed = [...held].find((pattern) => !next.has(pattern));
      if (stayed !== undefined) return { why: `it also matches a page that stayed, ${stayed}` };
      const other = held.size > 0 ? [...next].find((pattern) => !held.has(pattern)) : undefined;
      return other === undefined ? { url } : { why: `it would also match ${other}` };
    }
    const { otherRoutes } = relocation.app;
    const missed = lost.find(
      (each) => !isOfMiddleware || !otherRoutes.mayRunMiddleware(sampleOf(each)),
    );
    if (missed !== undefined)
      return { why: `it matched ${relocation.formerOf(missed)}, and does not match ${missed}` };
    const gained = isOfMiddleware ? [...picked].find((pattern) => !held.has(pattern)) : undefined;
    return gained === undefined
      ? undefined
      : { why: `it spared ${relocation.formerOf(gained)}, and matches ${gained}` };
  }
}
