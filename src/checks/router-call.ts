// Mistakes in how the router is called, whatever the route.
import type { RouterMember } from '../sites/routers';
import type { Target } from './target';

const OPTION_KEYS = ['shallow', 'locale', 'scroll'];

/** Whether an object with these keys, given in the place of `as`, is meant as the options. */
export function areOptions(keys: readonly string[], router: RouterMember): boolean {
  // The router of next/navigation takes `{ scroll }` in this place.
  if (router.kind === 'prop' && keys.join() === 'scroll') return false;
  return keys.length > 0 && keys.every((key) => OPTION_KEYS.includes(key));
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
