import type { Manifest } from '../manifest/manifest';
import { mayMatch } from '../routes/hole-match';
import { isPattern, shapeOf } from '../routes/pattern';
import { locate, type Target } from './target';

/** Whether a target is certainly a page other than `page`. */
export function leavesPage(
  href: Target,
  as: Target | 'unknown' | undefined,
  page: string,
  manifest: Manifest,
): boolean {
  const whole = locate(href, page)?.path;
  if (whole === undefined || (as === 'unknown' && manifest.otherRoutes.middleware())) return false;
  const spellings = [whole, manifest.splitLocale(whole, true)?.path ?? whole];
  const mayStay = spellings.some((path) =>
    isPattern(path)
      ? manifest.match(path)?.pattern === page
      : mayMatch(manifest.trie, path, ({ pattern }) => pattern === page),
  );
  const isPage = spellings.some((path) =>
    mayMatch(manifest.trie, path, ({ kind }) => kind === 'page' || kind === 'app'),
  );
  if (mayStay || !isPage) return false;

  // A rewrite or a middleware may lead any address back to this page.
  const addresses = [
    ...spellings,
    (typeof as === 'object' ? locate(as, page)?.path : undefined) ?? whole,
  ].map(shapeOf);
  const mayBeRewritten =
    !manifest.knows('rewrites') || addresses.some((path) => manifest.otherRoutes.mayRewrite(path));
  return (
    !mayBeRewritten &&
    ![...addresses, shapeOf(page)].some((path) => manifest.otherRoutes.mayRunMiddleware(path))
  );
}
