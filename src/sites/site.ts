// The places where routes are written, as plain data. Their values are worked out elsewhere.
import type { TSESTree } from '@typescript-eslint/utils';
import type { Options } from '../options/options';
import { unwrap, writtenEntry, type Node, type SourceFile } from '../syntax/ast';
import type { Reader } from './reader';
import type { RouterMember, Routers } from './routers';

/** The value of an expression or, with `key`, one member of it. An element's members are its props. */
export interface Operand {
  readonly node: Node;
  readonly key?: string;
}

/**
 * `navigate` fills patterns, and `prefetch` need not. `url` is taken as it stands, `pattern` must
 * name a page. `literal` is an address in which a pattern is a mistake, and `address` is a redirect that brings its own basePath.
 */
export type NavigationKind = 'navigate' | 'prefetch' | 'url' | 'literal' | 'pattern' | 'address';

/** A place where the app navigates, or names a route to navigate to. */
export interface NavigationSite {
  readonly type: 'navigation';
  readonly kind: NavigationKind;
  /** The call, the opening element or the redirect's property. */
  readonly node: Node;
  readonly href: Operand;
  readonly as?: Operand;
  /** What holds `locale` and `shallow`. */
  readonly options?: Node;
  readonly router?: RouterMember;
  /** `href` may be a URL object. */
  readonly takesObject?: boolean;
  /** Relative targets are not resolved against the page, as in a redirect. */
  readonly isAbsoluteOnly?: boolean;
}

/** A component or function that is given what may be a route. Its own code tells what becomes of that. */
export interface HandoverSite {
  readonly type: 'handover';
  readonly node: TSESTree.JSXOpeningElement | TSESTree.CallExpression;
  readonly routes: readonly Operand[];
}

export interface ComparisonSite {
  readonly type: 'comparison';
  readonly node: Node;
  /** The router's field. */
  readonly key: string;
  /** The characters at which the field was cut off, as by `split('?')[0]`. */
  readonly cutAt: string;
  readonly operation: 'equals' | 'startsWith' | 'endsWith' | 'includes';
  readonly operand: Node;
  /** The operand is a list, and the field is compared with each item. */
  readonly isList?: boolean;
  /** The `switch`, or the chain of `||` and `&&`, that it shares with its neighbours. */
  readonly group: Node;
}

export type Site = NavigationSite | HandoverSite | ComparisonSite;

/** What a finder knows of the file that it searches. */
export interface Search {
  readonly file: SourceFile;
  readonly reader: Reader;
  readonly routers: Routers;
  readonly options: Options;
}

export type Visitor<N = Node> = (node: N, search: Search) => Site | readonly Site[] | undefined;

/** Finds one kind of place. It is shown only the nodes around a match of some finder's hints. */
export type Finder = {
  /** Regular expressions, of which each such place holds one. */
  readonly hints?: (search: Search) => readonly string[];
  /** Members of which each such place reads one, perhaps through a variable. */
  readonly members?: (search: Search) => readonly string[];
} & {
  readonly [Type in Node['type'] as `${Type}`]?: Visitor<Extract<Node, { type: Type }>>;
};

/** The code that gives an operand, as nearly as that is written out. */
export function writtenNode({ node, key }: Operand): Node {
  const entry = key === undefined ? undefined : writtenEntry(node, key);
  return unwrap(entry ? (entry.value ?? entry) : node);
}
