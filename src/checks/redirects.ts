// The redirects that keep old addresses working. Next.js applies them before it looks for pages and files.
import { redirectFor, splitAt, type Move, type Redirect } from '../routes/move';
import { fillPattern } from '../routes/pattern';
import { Source } from '../routes/source';
import type { Relocation } from './moved';

/** One for the whole of a move or, if that would take something that stayed, one for each page. */
export function redirectsFor(move: Move, { app, moved }: Relocation): Redirect[] {
  const pages = moved.filter(({ former }) => splitAt(former, move.from));
  const others = app.otherRoutes
    .all()
    .filter(({ kind }) => kind === 'public' || kind === 'rewrite');
  const served = [...app.routes, ...others].map(({ pattern }) => pattern);
  const isHarmless = (redirect: Redirect | undefined): redirect is Redirect => {
    const source = redirect && new Source(redirect.source);
    return source !== undefined && served.every((pattern) => source.params(pattern) === undefined);
  };
  const open = pages.filter(({ former }) => {
    const found = app.resolve(fillPattern(former, () => ['zq9']));
    return found?.route.kind !== 'redirect';
  });
  if (open.length === 0) return [];
  const whole = redirectFor(
    move,
    pages.some(({ pattern }) => pattern !== move.to),
  );
  if (isHarmless(whole)) return [whole];
  // Every page of the app lies below `/`, whether or not it has moved.
  return open
    .filter(({ pattern }) => move.to !== '/' || pattern === '/')
    .map(({ former, pattern }) => redirectFor({ from: former, to: pattern }, false))
    .filter(isHarmless);
}
