import type { Node } from '../syntax/ast';
import type { Value } from '../values';
import type { RouterMember } from './routers';

/** An expression that is given to the router. `node` is absent for a value that a wrapper supplies. */
export interface Given {
  readonly value: Value;
  readonly node?: Node;
}

/** A place where the app navigates, or names a route to navigate to. */
export interface Site {
  readonly kind: 'navigate' | 'prefetch' | 'url' | 'pattern' | 'address';
  /** The call, the opening element or the redirect object. */
  readonly node: Node;
  readonly href: Given & { readonly node: Node };
  readonly as?: Given;
  readonly locale?: Given;
  /** Only one rule asks, and the answer may take other files. */
  readonly shallow?: () => Given | undefined;
  readonly router?: RouterMember;
  /** The element is `next/link` itself, whose `href` takes an object. */
  readonly isNextLink?: boolean;
  /** Relative targets are not resolved against the page, as in a redirect. */
  readonly isAbsoluteOnly?: boolean;
}
