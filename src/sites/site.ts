// The places where routes are written, as plain data. Their values are worked out elsewhere.
import type { TSESTree } from '@typescript-eslint/utils';
import type { Travel } from '../libraries/library';
import type { Options } from '../options/options';
import { unwrap, writtenEntry, type Node, type SourceFile } from '../syntax/ast';
import type { AssetSite } from './assets';
import type { Reader } from './reading/reader';
import type { RouterMember, Routers } from './reading/routers';

/** The value of an expression or, with `key`, one member of it. An element's members are its props. */
export interface Operand {
  readonly node: Node;
  readonly key?: string;
  /** In place of the node's value: the URL that these terms of it make. */
  readonly terms?: readonly Node[];
}

/**
 * `navigate` fills patterns, and `prefetch` need not. `url` is taken as it stands, and `pattern` must
 * name a page. In a `literal`, a pattern is a mistake. `unbased` is a redirect with `basePath: false`.
 */
export type RoutingKind = 'navigate' | 'prefetch' | 'url' | 'literal' | 'pattern' | 'unbased';
/**
 * A library's `component` may or may not add the basePath. A `destination` is one of next.config.
 * A `serverFetch` is made in a data function, an `ownRequest` to the app's configured origin, and a `matcher` says where middleware runs.
 */
export type AddressKind =
  Travel | 'component' | 'destination' | 'serverFetch' | 'ownRequest' | 'revalidate' | 'matcher';
export type NavigationKind = RoutingKind | AddressKind;

export interface NamedBase {
  /** The same for all uses of one base, in every file. */
  readonly key: string;
  /** It is named like the app's own URL, and not just `baseUrl`. */
  readonly isOwn: boolean;
}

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
  /** Its use is not seen, and may be to build other URLs on it. */
  readonly mayBeBase?: boolean;
  /** The base that it is built on, where only a name says whose that is. */
  readonly namedBase?: NamedBase;
  /** Whatever origin it starts with is the app's, as in a canonical URL. */
  readonly isOnSite?: boolean;
  /** It is a data function's redirect, which the browser resolves if it is relative. */
  readonly isRedirect?: boolean;
}

export const addressSite = (kind: NavigationKind, node: Node, href: Operand): NavigationSite => ({
  type: 'navigation',
  kind,
  node,
  href,
  isAbsoluteOnly: true,
});

/** A component or function that is given what may be a route. Its own code tells what becomes of that. */
export interface HandoverSite {
  readonly type: 'handover';
  readonly node: TSESTree.JSXOpeningElement | TSESTree.CallExpression;
  /** What `isRequested` is a URL however it looks, as an `href` is. */
  readonly routes: readonly (Operand & { readonly isRequested?: boolean })[];
}

export interface ComparisonSite {
  readonly type: 'comparison';
  readonly node: Node;
  /** What is compared, as a message calls it. */
  readonly field: string;
  /** A `url` has no basePath or locale, and an `address` has both. A `request` may be for any path. Of `anything`, nothing is known. */
  readonly holds: 'pattern' | 'url' | 'address' | 'request' | 'anything';
  /** The characters at which the field was cut off, as by `split('?')[0]`. */
  readonly cutAt: string;
  readonly operation: 'equals' | 'startsWith' | 'endsWith' | 'includes';
  readonly operand: Node;
  /** The operand is a list, and the field is compared with each item. */
  readonly isList?: boolean;
  /** The `switch`, or the chain of `||` and `&&`, that it shares with its neighbours. */
  readonly group: Node;
}

/** A path in a menu, a table or an enum. */
export interface DataSite {
  readonly type: 'data';
  readonly node: Node;
  /** The outermost literal around it, which holds its siblings. */
  readonly group: Node;
  /** A `link` has a key such as `href`, and a `url` one that requests have too. An `entry` has any other, and an `endpoint` lies among a backend's. A `named` one stands alone. */
  readonly role: 'named' | 'link' | 'url' | 'endpoint' | 'entry' | 'item';
  /** For a link or a url: the key that it shares with its siblings. */
  readonly key: string;
  /** Its item says that it is external or disabled. */
  readonly isMarked: boolean;
}

export type Site = NavigationSite | HandoverSite | ComparisonSite | DataSite | AssetSite;

/** What a finder knows of the file that it searches. */
export interface Search {
  readonly file: SourceFile;
  readonly reader: Reader;
  readonly routers: Routers;
  readonly options: Options;
  /** Also find the places that are too uncertain for a report. Once a route is known by name, they may be its links. */
  readonly isThorough?: boolean;
}

/** Whether an expression inside the visited node is worth working out. */
export type NodeFilter = (node: Node) => boolean;

export type Visitor<N = Node> = (
  node: N,
  search: Search,
  isWorthALook: NodeFilter,
) => Site | readonly Site[] | undefined;

/** Finds one kind of place. */
export interface Finder {
  /** Words of which such a place holds one, unless it holds a path or an import. See reading/text-filter.ts. */
  readonly words?: (
    search: Pick<Search, 'options' | 'isThorough'>,
    text: string,
  ) => readonly string[];
  readonly visitors: {
    readonly [Type in Node['type'] as `${Type}`]?: Visitor<Extract<Node, { type: Type }>>;
  };
}

/** The code that gives an operand, as nearly as that is written out. */
export function writtenNode({ node, key }: Operand): Node {
  const entry = key === undefined ? undefined : writtenEntry(node, key);
  return unwrap(entry ? (entry.value ?? entry) : node);
}
