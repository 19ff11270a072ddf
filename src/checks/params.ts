import { hasHole } from '../holes';
import type { Manifest } from '../manifest/manifest';
import { mayMatch } from '../routes/hole-match';
import { parametersOf } from '../routes/pattern';
import { trieOf } from '../routes/trie';
import { isWithinLimits, withPrefix } from '../routes/url';
import type { Fault } from './fault';
import { closestFit } from './navigation';
import { splitBasePath } from './served';

export const parameterNames = (page: string): string[] =>
  parametersOf(page).map(({ name }) => name);

/** Whether a string that getStaticPaths returns belongs to its page. */
export function checkStaticPath(
  text: string,
  page: string,
  manifest: Manifest,
): Fault<'foreignPath'> | undefined {
  if (text === '' || hasHole(text.charAt(0)) || !isWithinLimits(text)) return undefined;
  const fits = (path: string): boolean => mayMatch(trieOf(page), path);
  const rooted = text.startsWith('/') ? text : `/${text}`;
  const localized = manifest.splitLocale(rooted, true);
  if (rooted === text && (fits(text) || (localized && fits(localized.path)))) return undefined;

  const { prefix = '', path = rooted } = localized ?? {};
  const folder = page.slice(0, page.indexOf('/['));
  const candidates = [path, splitBasePath(path, manifest)?.rest, closestFit(page, path)];
  // A bare value, as in `['a']` or `['/a']` for `/posts/[id]`, only lacks the folder.
  if (path.lastIndexOf('/') === 0) candidates.push(folder + path);
  const closest = candidates.find((each) => each !== undefined && fits(each));
  return {
    problem: 'foreignPath',
    data: { page },
    closest: closest && withPrefix(prefix, closest),
  };
}
