import { SEGMENT_HOLE } from '../holes';
import type { Manifest } from '../manifest/manifest';
import { mayMatch } from '../routes/hole-match';
import { fillPattern, isPattern } from '../routes/pattern';
import { locate, type Target } from './target';

const shapeOf = (pattern: string): string => fillPattern(pattern, () => [SEGMENT_HOLE]);

/** Whether a target is certainly a page other than `page`. */
export function leavesPage(
  href: Target,
  as: Target | undefined,
  page: string,
  manifest: Manifest,
): boolean {
  const whole = locate(href, page)?.path;
  if (whole === undefined) return false;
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
  const addresses = [...spellings, (as && locate(as, page)?.path) ?? whole].map(shapeOf);
  const mayBeRewritten =
    !manifest.knows('rewrites') || addresses.some((path) => manifest.others.mayRewrite(path));
  return (
    !mayBeRewritten &&
    ![...addresses, shapeOf(page)].some((path) => manifest.others.mayRunMiddleware(path))
  );
}
