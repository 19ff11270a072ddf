// Mistakes in how the router is called, whatever the route.
import type { Manifest } from '../manifest/manifest';
import { isPattern } from '../routes/pattern';
import { splitUrl } from '../routes/url';
import type { RouterMember } from '../sites/reading/routers';
import type { Fault } from './fault';
import type { Target } from './target';

const OPTION_KEYS = ['shallow', 'locale', 'scroll'];

/** Whether an object with these keys, given in the place of `as`, is meant as the options. */
export function checkAsKeys(
  keys: readonly string[],
  router: RouterMember,
): Fault<'optionsAsAs'> | undefined {
  // The router of next/navigation takes `{ scroll }` in this place.
  if (router.kind === 'prop' && keys.join() === 'scroll') return undefined;
  const areOptions = keys.length > 0 && keys.every((key) => OPTION_KEYS.includes(key));
  return areOptions ? { problem: 'optionsAsAs', data: { method: router.key } } : undefined;
}

/** Whether a URL object could stand in place of an `href` with its `as`. */
export function checkPairing(
  href: Target,
  file: string,
  app: Manifest,
): Fault<'preferUrlObject'> | undefined {
  const pattern = splitUrl(href.url).path;
  return isPattern(pattern) && app.pathnames.has(pattern) && !app.isInAppDir(file)
    ? { problem: 'preferUrlObject', data: { pattern } }
    : undefined;
}

export interface RouterCall {
  readonly method: string;
  readonly targets: readonly (Target | undefined)[];
  readonly isShallow: boolean;
}

const staysOnPage = ({ targets, isShallow }: RouterCall): boolean =>
  isShallow || targets.every((target) => target && /^(?:[?#]|$)/.test(target.url));

/** A `replace` within the page is in the history before a `push` leaves it: Back returns to that address. */
export const cancels = (second: RouterCall, first: RouterCall): boolean =>
  !(
    first.method === 'replace' &&
    staysOnPage(first) &&
    second.method === 'push' &&
    !staysOnPage(second)
  );
