import { hasHole, mayEqual } from '../holes';
import type { Disk } from '../modules/disk';
import { mayMatch } from '../routes/hole-match';
import { insert, match, type Trie } from '../routes/trie';
import { scanApp } from './files/app-files';
import { namesBelow } from './files/folders';
import type { NextConfig } from './config/next-config';
import { OtherRoutes } from './other-routes';
import { pageRoute, scanPages, stemsBy, type Stems } from './files/page-files';
import type { ConfigKey, Route, Unread } from './route';

/** Next.js answers these even when the app has no file for them. */
const ERROR_PAGES = ['/404', '/500', '/_error'];
const LOCALE_LIKE = /^(?:[a-z]{2,3}(?:[-_][a-z\d]{2,8})*|default)$/i;

export interface AppFolders {
  readonly root: string;
  readonly pagesDir: string | undefined;
  /** Where the pages folder was looked for. */
  readonly pagesDirCandidates: readonly string[];
  readonly appDir: string | undefined;
  readonly configFile: string | undefined;
}

/** All that one app serves. */
export class Manifest {
  /** Pages, API routes, App Router routes and additional routes. */
  readonly routes: readonly Route[];
  readonly trie: Trie<Route> = {};
  /** The values that `router.pathname` can have. */
  readonly pathnames = new Set<string>(ERROR_PAGES);
  readonly otherRoutes: OtherRoutes;
  /** Why the rewrites and redirects may be more than those known. */
  readonly doubt: Unread | undefined;
  private readonly stems: Stems;
  private readonly lowerLocales: ReadonlySet<string>;

  constructor(
    readonly folders: AppFolders,
    readonly config: NextConfig,
    additionalRoutes: readonly string[],
    disk: Disk,
  ) {
    const { pagesDir, appDir } = folders;
    this.stems = stemsBy(this.knows('pageExtensions') ? config.pageExtensions : undefined);
    this.routes = [
      ...(pagesDir ? scanPages(pagesDir, this.stems, disk) : []),
      ...(appDir ? scanApp(appDir, this.stems, disk) : []),
      ...additionalRoutes.map((pattern): Route => ({ kind: 'additional', pattern })),
    ];
    for (const route of this.routes) {
      insert(this.trie, route.pattern, route);
      if (route.kind === 'page') this.pathnames.add(route.pattern);
    }
    for (const pattern of ERROR_PAGES) insert(this.trie, pattern, { kind: 'page', pattern });
    this.otherRoutes = new OtherRoutes(this, disk);
    this.lowerLocales = new Set(config.locales.map((locale) => locale.toLowerCase()));
    this.doubt = config.unread.find(({ key, ignored }) => !ignored && /^(?:re|export)/.test(key));
  }

  knows(key: ConfigKey): boolean {
    return !this.config.unread.some((unread) => unread.key === key && !unread.ignored);
  }

  /** The pattern of the page that a file is. */
  pageAt(file: string): string | undefined {
    const names = this.folders.pagesDir ? namesBelow(this.folders.pagesDir, file) : undefined;
    const name = names?.pop();
    // Without the extensions, a page cannot be told from a component that lies beside it.
    const [stem] = name && this.knows('pageExtensions') ? this.stems(name) : [];
    const route = names && stem !== undefined ? pageRoute(names, stem, file) : undefined;
    return route?.kind === 'page' ? route.pattern : undefined;
  }

  mayBePathname(text: string): boolean {
    if (!hasHole(text)) return this.pathnames.has(text);
    for (const pathname of this.pathnames) if (mayEqual(text, pathname)) return true;
    return false;
  }

  isLocale(text: string): boolean {
    return this.lowerLocales.has(text.toLowerCase());
  }

  /** The locale that a path starts with, spelt as in the config. */
  localeOf(path: string): string | undefined {
    const prefix = this.splitLocale(path)?.prefix.toLowerCase();
    return this.config.locales.find((locale) => `/${locale.toLowerCase()}` === prefix);
  }

  /** A path's locale prefix and the rest. With `orPossible`, a prefix that may be a locale counts too. */
  splitLocale(whole: string, orPossible = false): { prefix: string; path: string } | undefined {
    if (this.lowerLocales.size === 0 && (!orPossible || this.knows('i18n'))) return undefined;
    const end = whole.indexOf('/', 1);
    const first = whole.slice(1, end < 0 ? undefined : end);
    const isPossible = (): boolean =>
      hasHole(first)
        ? !this.knows('i18n') || this.config.locales.some((locale) => mayEqual(first, locale))
        : !this.knows('i18n') && LOCALE_LIKE.test(first);
    if (!this.isLocale(first) && !(orPossible && isPossible())) return undefined;
    const rest = end < 0 ? '/' : whole.slice(end);
    return { prefix: `/${first}`, path: rest };
  }

  /** Whether anything may serve a path, which has no basePath and may have holes or a locale prefix. */
  mayServe(whole: string): boolean {
    const certain = this.splitLocale(whole);
    const path = certain?.path ?? whole;
    if (mayMatch(this.trie, path) || this.otherRoutes.mayServe(path)) return true;
    const possible = certain ? undefined : this.splitLocale(whole, true);
    if (possible)
      return mayMatch(this.trie, possible.path) || this.otherRoutes.mayServe(possible.path);
    // A source, such as one in vercel.json, may spell the locale itself.
    return certain !== undefined && this.otherRoutes.customRouteFor(whole) !== undefined;
  }

  /** The route file that serves a concrete path with no basePath or locale. */
  match(path: string): Route | undefined {
    return match(this.trie, path);
  }
}
