// What a move asks of each URL that is written somewhere.
import { HOLE, knownParts } from '../holes';
import type { Route } from '../manifest/route';
import { remembered } from '../maps';
import { namesReturnUrl } from '../names';
import { pathAfter } from '../routes/move';
import { isPattern } from '../routes/pattern';
import { mayBeExternal, resolvePath, splitUrl, withoutTrailingSlash } from '../routes/url';
import type { NamedBase } from '../sites/site';
import type { Compared } from './comparison';
import type { Relocation } from './moved';
import { MovedTests } from './moved-tests';
import { checkEntry, isMeantAsRoute, type DataEntry } from './route-data';
import { routesAt } from './served';

/** A URL that is written somewhere, and how it is used there. */
export interface Mention {
  readonly kind: 'navigation' | 'link' | 'api' | 'comparison' | 'data';
  readonly url: string;
  /** Where it leads, as an absolute path. Undefined when that is elsewhere, unknown or the page itself. */
  readonly path: string | undefined;
  /** The route files that it leads to. */
  readonly routes: readonly Route[];
  /** For a relative one: the pattern of the page that it is on. */
  readonly page?: string;
  readonly operation?: Compared['operation'];
  /** A `request` is the path that middleware tests. The others are written as next.config's sources are. */
  readonly form?: 'request' | 'matcher' | 'destination';
  readonly base?: NamedBase;
  /** For data that is used whole and not marked as external. */
  readonly entry?: DataEntry;
}

/**
 * That it `stay`, as it leads to a route or lies `elsewhere`, that it become another URL, or what no
 * edit can do. Undefined when the move is nothing to it.
 */
export type Demand = 'stay' | 'elsewhere' | { readonly url: string } | { readonly why: string };

/** What a mention asks in an app in which nothing has moved. */
export function standingOf({ kind, url, path, routes }: Mention): 'stay' | 'elsewhere' | undefined {
  if (kind === 'data') return undefined;
  if (routes.length > 0) return 'stay';
  return path === undefined && mayBeExternal(url) ? 'elsewhere' : undefined;
}

/** The most siblings that an entry is judged by. */
const MOST_SIBLINGS = 24;

export class Demands {
  private readonly tests: MovedTests;
  private readonly tables = new Map<string, boolean>();

  constructor(private readonly relocation: Relocation) {
    this.tests = new MovedTests(relocation);
  }

  /** For the mentions of one file, in their order. */
  on(mentions: readonly Mention[], file: string): (Demand | undefined)[] {
    const { otherRoutes } = this.relocation.app;
    const isMiddleware = otherRoutes.middleware()?.file === file;
    const answers = isMiddleware || mentions.some(({ form }) => form === 'request');
    const named = new Set(mentions.flatMap(({ form, path }) => (form === 'matcher' ? [] : path)));
    return mentions.map((mention) => {
      const demand = this.demandOn(mention, isMiddleware) ?? standingOf(mention);
      const url = typeof demand === 'object' && 'url' in demand ? demand.url : undefined;
      const mayLoop =
        answers && mention.form !== 'matcher' && url !== undefined && named.has(splitUrl(url).path);
      return mayLoop
        ? { why: 'the file names the new route too, and might redirect it to itself' }
        : demand;
    });
  }

  private demandOn(mention: Mention, isMiddleware: boolean): Demand | undefined {
    const { kind, url: written, path, operation = 'equals', form } = mention;
    if (form === 'matcher' || operation !== 'equals')
      return this.tests.outcomeOf({
        text: written,
        operation: operation === 'equals' ? 'matcher' : operation,
        isOfPages: form === undefined,
        isOfMiddleware: isMiddleware && form === 'matcher',
      });
    if (!written.startsWith('/')) return this.onRelative(mention);
    const moved =
      path === undefined
        ? undefined
        : this.relocation.urlAfter(written, kind === 'data' ? 'either' : 'page');
    const url = path === undefined ? written : this.withReturnUrls(moved ?? written);
    if (path !== undefined && kind !== 'data' && this.relocation.isShadowed(path))
      return { why: 'its page has moved, but a redirect or a rewrite has the old route too' };
    if (url === written || (kind === 'data' && !this.isRouteData(mention))) return undefined;
    if (form === 'destination' && this.leadsToItself(written, url))
      return { why: 'its source is the new route, so remove the entry' };
    const keepsHoles = knownParts(url).length === knownParts(written).length;
    return keepsHoles ? { url } : { why: 'it fills a parameter that is gone' };
  }

  /** `/login?callbackUrl=/posts` names two routes. */
  private withReturnUrls(url: string): string {
    return url.replace(/(?<=[?&]([\w-]+)=)\/[^&#]*/g, (value, key: string) =>
      namesReturnUrl(key) ? (this.relocation.urlAfter(value) ?? value) : value,
    );
  }

  /** Either what it leads to has moved, or the page that it starts from. */
  private onRelative({ url, page, path, kind }: Mention): Demand | undefined {
    const { relocation } = this;
    const { path: written } = splitUrl(url);
    if (kind === 'comparison' || written === '' || mayBeExternal(url)) return undefined;
    const start = page === undefined ? '/' : relocation.formerOf(page);
    const former = withoutTrailingSlash(resolvePath(written, start));
    const moved = relocation.pathAfter(former);
    const meant =
      moved ?? (page !== undefined && routesAt(former, relocation.app)[0] ? former : path);
    const shape = (each = ''): string => each.replace(/\[+[^/]*\]/g, HOLE);
    if (meant === undefined || shape(meant) === shape(path)) return undefined;
    return {
      why:
        isPattern(meant) || knownParts(meant).length > 1
          ? 'it is relative'
          : `it is relative, and must lead to ${meant}`,
    };
  }

  private leadsToItself(destination: string, url: string): boolean {
    const path = splitUrl(url).path.replace(/:\w+[*+]?/g, 'zq9');
    return this.relocation.app.config.routes.some(
      (route) =>
        route.destination === destination &&
        !route.source.isCatchAll &&
        route.source.params(path) !== undefined,
    );
  }

  /** The entries of a long table are all judged by its first ones, and so alike. */
  private isRouteData({ entry }: Mention): boolean {
    if (!entry) return false;
    const others = entry.siblings(MOST_SIBLINGS);
    const judge = (): boolean => this.isAmongRoutes(entry, others);
    return others.length < MOST_SIBLINGS
      ? judge()
      : remembered(this.tables, [entry.role, ...others].join(), judge);
  }

  /** Entries that moved along vouch for a link if each has a page of its own. In a plain table they may all be another server's. */
  private isAmongRoutes(entry: DataEntry, others: readonly string[]): boolean {
    const { relocation } = this;
    const { app, moves } = relocation;
    const siblings = (): string[] =>
      others.flatMap((url) => {
        const { path } = relocation.barePathOf(url);
        const moved = moves.map((move) => pathAfter(path, move)).find(Boolean);
        if (
          moved === undefined ||
          (relocation.pathAfter(path) === undefined && routesAt(path, app)[0])
        )
          return url;
        return entry.role === 'link' && routesAt(moved, app)[0] ? moved : [];
      });
    return (
      isMeantAsRoute({ ...entry, siblings }, app) ||
      checkEntry({ ...entry, siblings: () => others }, app, { warnOnUnknownPaths: true }) !==
        undefined
    );
  }
}
