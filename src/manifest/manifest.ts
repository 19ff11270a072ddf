import path from 'node:path';
import { HOLE, hasHole, mayEqual } from '../holes';
import type { Disk } from '../modules/disk';
import { mayMatch } from '../routes/hole-match';
import { insert, match, type Trie } from '../routes/trie';
import { decode, withPrefix } from '../routes/url';
import { scanApp } from './app-files';
import { readVercelRoutes } from './custom-routes';
import { namesBelow } from './folders';
import { findMiddleware, readMiddleware, type Middleware } from './middleware';
import type { NextConfig } from './next-config';
import { pageRoute, scanPages, stemsBy, type Stems } from './page-files';
import { generatedPaths, publicTrie } from './public-files';
import type { ConfigKey, CustomRoute, Route, Unread } from './route';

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

/** All that one app serves. What only matters to a URL that no page serves is read on first need. */
export class Manifest {
  /** Pages, API routes, App Router routes and additional routes. */
  readonly routes: readonly Route[];
  readonly trie: Trie<Route> = {};
  /** The values that `router.pathname` can have. */
  readonly pathnames = new Set<string>(ERROR_PAGES);
  readonly publicFiles: Trie<Route>;
  /** Why the rewrites and redirects may be more than those known. */
  readonly doubt: Unread | undefined;
  private readonly stems: Stems;
  private readonly lowerLocales: ReadonlySet<string>;
  private lazy: { custom?: CustomRoute[]; middleware?: Middleware | null; generated?: string[] } =
    {};

  constructor(
    readonly folders: AppFolders,
    readonly config: NextConfig,
    additionalRoutes: readonly string[],
    readonly disk: Disk,
  ) {
    const { root, pagesDir, appDir } = folders;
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
    this.publicFiles = publicTrie(path.join(root, 'public'), disk);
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

  get middleware(): Middleware | undefined {
    if (this.lazy.middleware === undefined) {
      const { root, pagesDir = '' } = this.folders;
      const folders = [
        ...new Set([pagesDir ? path.dirname(pagesDir) : path.join(root, 'src'), root]),
      ];
      const file = findMiddleware(folders, this.config.pageExtensions, this.disk);
      const hasRoutesBelow = (prefix: string): boolean =>
        this.routes.some(({ pattern }) => pattern.startsWith(prefix));
      this.lazy.middleware = file ? readMiddleware(file, hasRoutesBelow, this.disk) : null;
    }
    return this.lazy.middleware ?? undefined;
  }

  mayRunMiddleware(path: string): boolean {
    const { middleware } = this;
    return (
      middleware !== undefined &&
      (middleware.matchers?.some((matcher) => matcher.mayMatch(path)) ?? true)
    );
  }

  /** The rewrites and redirects that can serve a URL. A catch-all behind a condition excuses nothing. */
  get customRoutes(): readonly CustomRoute[] {
    return (this.lazy.custom ??= [
      ...readVercelRoutes(this.folders.root, this.disk),
      ...this.config.routes,
    ].filter(
      ({ source, conditional }) =>
        !source.isCatchAll || !(conditional === true || this.onlyFixesSlashes(source.text)),
    ));
  }

  private onlyFixesSlashes(source: string): boolean {
    return source.endsWith('/') && this.config.trailingSlash !== true;
  }

  get generatedFiles(): readonly string[] {
    return (this.lazy.generated ??= generatedPaths(this.folders.root, this.disk));
  }

  /** The paths that a custom route's source is compared with, for a path without basePath or locale. */
  spellingsFor(route: CustomRoute, path: string): string[] {
    const locales = this.knows('i18n') ? this.config.locales : [HOLE];
    const prefixes = route.spellsLocale ? ['', ...locales.map((locale) => `/${locale}`)] : [''];
    const basePaths =
      route.outsideBasePath && this.knows('basePath') ? this.config.basePaths : [''];
    const slash = route.pattern.endsWith('/') && path !== '/' ? '/' : '';
    return basePaths.flatMap((basePath) =>
      prefixes.map((prefix) => withPrefix(basePath + prefix, path) + slash),
    );
  }

  private applies(route: CustomRoute, path: string): boolean {
    const isAsWritten =
      !route.spellsLocale && !route.outsideBasePath && !route.pattern.endsWith('/');
    if (isAsWritten) return route.source.mayMatch(path);
    return this.spellingsFor(route, path).some((spelling) => route.source.mayMatch(spelling));
  }

  private customRouteFor(path: string): CustomRoute | undefined {
    return (
      this.customRoutes.find((route) => this.applies(route, path)) ?? this.middlewareRouteFor(path)
    );
  }

  /** Whether a rewrite, even one behind a condition, may take a path before its page does. */
  mayRewrite(path: string): boolean {
    return this.config.routes.some(
      (route) =>
        route.kind === 'rewrite' && route.phase !== 'fallback' && this.applies(route, path),
    );
  }

  middlewareRouteFor(path: string): CustomRoute | undefined {
    return this.mayRunMiddleware(path)
      ? this.middleware?.routes.find(({ source }) => source.mayMatch(path))
      : undefined;
  }

  /** Whether something other than a route file may serve a path that has no basePath or locale. */
  mayServeOtherwise(path: string): boolean {
    return (
      mayMatch(this.publicFiles, path) ||
      this.customRouteFor(path) !== undefined ||
      path.startsWith('/_next/') ||
      this.generatedFiles.some((file) =>
        [file, `${file}/${HOLE}`].some((glob) => mayEqual(glob, decode(path))),
      )
    );
  }

  /** What other than a route file serves a concrete path. */
  servedOtherwiseBy(path: string): Route | CustomRoute | undefined {
    return match(this.publicFiles, path) ?? this.customRouteFor(path);
  }

  /** Whether anything may serve a path, which has no basePath and may have holes or a locale prefix. */
  mayServe(whole: string): boolean {
    const certain = this.splitLocale(whole);
    const path = certain?.path ?? whole;
    if (mayMatch(this.trie, path) || this.mayServeOtherwise(path)) return true;
    const possible = certain ? undefined : this.splitLocale(whole, true);
    if (possible)
      return mayMatch(this.trie, possible.path) || this.mayServeOtherwise(possible.path);
    // Without next.config's help, a source or a file may spell the locale itself.
    return certain !== undefined && this.customRouteFor(whole) !== undefined;
  }

  /** The route file that serves a concrete path with no basePath or locale. */
  match(path: string): Route | undefined {
    return match(this.trie, path);
  }
}
