import { basename, dirname } from 'node:path';
import { hasHole, mayEqual } from '../holes';
import type { Disk } from '../modules/disk';
import { readJson, scriptsOf } from '../modules/json';
import { wildcardSource } from '../routes/dialects';
import { mayMatch } from '../routes/hole-match';
import { looksLikeLocale } from '../routes/locale';
import { insert, match, staticChild, type Trie } from '../routes/trie';
import { decode, segmentsOf } from '../routes/url';
import { appRoute, scanApp } from './files/app-files';
import { namesBelow } from './files/folders';
import type { NextConfig } from './config/next-config';
import type { ContentFolder } from './listed/content';
import { ListedPages } from './listed/listed-pages';
import { OtherRoutes } from './other-routes';
import { pageRoute, scanPages, stemsBy, type Stems } from './files/page-files';
import { onlyShowsNotFound } from './files/not-found-page';
import { resolveUrl, type Resolved } from './resolve-url';
import { customRoute, type ConfigKey, type Route } from './route';
import { CONFIG_NAMES } from './find-app';

/** Next.js answers these even when the app has no file for them. */
export const ERROR_PAGES = ['/404', '/500', '/_error'];

export interface AppFolders {
  readonly root: string;
  readonly pagesDir: string | undefined;
  /** Where the pages folder was looked for. */
  readonly pagesDirCandidates: readonly string[];
  readonly appDir: string | undefined;
  readonly content: readonly ContentFolder[];
  readonly configFile: string | undefined;
  /** The nearest package.json, which lies above an app that is started as `next build client`. */
  readonly packageFile: string;
}

/** All that one app serves. */
export class Manifest {
  /** Pages, API routes, App Router routes and additional routes. */
  readonly routes: readonly Route[];
  readonly trie: Trie<Route> = {};
  /** The values that `router.pathname` can have. */
  readonly pathnames = new Set<string>(ERROR_PAGES);
  readonly otherRoutes: OtherRoutes;
  readonly listedPages: ListedPages;
  private exports?: boolean;
  private readonly stems: Stems;
  private readonly lowerLocales: ReadonlySet<string>;

  constructor(
    readonly folders: AppFolders,
    readonly config: NextConfig,
    additionalRoutes: readonly string[],
    private readonly disk: Disk,
  ) {
    const { pagesDir, appDir } = folders;
    const isBracketed = (pattern: string): boolean => !/\*|\/:/.test(pattern);
    this.stems = stemsBy(
      this.knows('pageExtensions') ? config.pageExtensions : undefined,
      config.markdown?.hasLocalePages ? config.locales : [],
    );
    this.routes = [
      ...(pagesDir ? scanPages(pagesDir, this.stems, disk) : []),
      ...(appDir ? scanApp(appDir, this.stems, disk) : []),
      ...additionalRoutes
        .filter(isBracketed)
        .map((pattern): Route => ({ kind: 'additional', pattern })),
    ];
    for (const route of this.routes) {
      const { kind, pattern, file } = route;
      if (kind === 'page') this.pathnames.add(pattern);
      if (kind === 'page' && file && pattern.includes('[...') && onlyShowsNotFound(file, disk))
        continue;
      // A file may be named in the form that its URL has on the wire.
      for (const spelling of new Set([pattern, decode(pattern)]))
        insert(this.trie, spelling, route);
    }
    for (const pattern of ERROR_PAGES) insert(this.trie, pattern, { kind: 'page', pattern });
    const wildcards = additionalRoutes
      .filter((pattern) => !isBracketed(pattern))
      .map((pattern) =>
        customRoute(pattern, { kind: 'additional', phase: 'fallback' }, wildcardSource(pattern)),
      );
    this.otherRoutes = new OtherRoutes(this, wildcards, disk);
    this.listedPages = new ListedPages(this, disk);
    this.lowerLocales = new Set(config.locales.map((locale) => locale.toLowerCase()));
  }

  /** Whether the app is built into static files, by its config or by the older `next export`. */
  get isExported(): boolean {
    return (this.exports ??=
      this.config.isExported === true ||
      scriptsOf(readJson(this.folders.packageFile, this.disk)).some(([, command]) =>
        /\bnext +export\b/.test(command),
      ));
  }

  /** Whether a file's links and router are the App Router's. */
  isInAppDir(file: string): boolean {
    return this.folders.appDir !== undefined && namesBelow(this.folders.appDir, file) !== undefined;
  }

  /** Whether a file is next.config, saved or not, or one that holds its redirects and rewrites. */
  isPartOfConfig(file: string): boolean {
    return (
      (dirname(file) === this.folders.root && CONFIG_NAMES.includes(basename(file))) ||
      this.config.routes.some((route) => route.file === file)
    );
  }

  knows(key: ConfigKey): boolean {
    return !this.config.unread.some((unread) => unread.key === key && !unread.ignored);
  }

  /** The route that a file in `pages/` or `app/` has, or would have if it were there. */
  routeOf(file: string): Route | undefined {
    const { pagesDir, appDir } = this.folders;
    const inPages = pagesDir === undefined ? undefined : namesBelow(pagesDir, file);
    const names = inPages ?? (appDir === undefined ? undefined : namesBelow(appDir, file));
    const [stem] = this.stems(names?.pop() ?? '');
    return names && stem !== undefined
      ? (inPages ? pageRoute : appRoute)(names, stem, file)
      : undefined;
  }

  /** The pattern of the page that a file is. */
  pageAt(file: string): string | undefined {
    // Without the extensions, a page cannot be told from a component that lies beside it.
    const route = this.knows('pageExtensions') ? this.routeOf(file) : undefined;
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
        : !this.knows('i18n') && looksLikeLocale(first);
    if (!this.isLocale(first) && !(orPossible && isPossible())) return undefined;
    const rest = end < 0 ? '/' : whole.slice(end);
    return { prefix: `/${first}`, path: rest };
  }

  /** What Next.js does with a concrete URL. */
  resolve(url: string): Resolved | undefined {
    return resolveUrl(this, url);
  }

  /** Whether anything may serve a path, which has no basePath and may have holes or a locale prefix. */
  mayServe(whole: string, depth = 0): boolean {
    const { trie, otherRoutes, config } = this;
    const certain = this.splitLocale(whole);
    if (!certain && (this.mayMatch(whole) || otherRoutes.mayServe(whole, depth))) return true;
    const localized = certain ?? this.splitLocale(whole, true);
    if (!localized) return false;

    // An API route takes no locale, and a file only the default one.
    const { prefix, path } = localized;
    const mayBeDefault =
      !certain || config.hasDomains === true || prefix === `/${config.defaultLocale ?? ''}`;
    return (
      this.mayMatch(path, ({ kind }) => kind !== 'api') ||
      (mayBeDefault && otherRoutes.mayHaveFile(path)) ||
      otherRoutes.mayHandle(path, depth) ||
      (certain !== undefined &&
        (otherRoutes.mayTakeWithLocale(whole) ||
          otherRoutes.mayHaveFile(whole) ||
          mayMatch(trie, whole, ({ pattern }) => pattern.startsWith(prefix))))
    );
  }

  /** Whether the app has any route with a path's first segment. */
  ownsFirstSegment(path: string): boolean {
    const [first = ''] = segmentsOf(path);
    return first === '' || staticChild(this.trie, first) !== undefined;
  }

  /** The route file that serves a concrete path with no basePath or locale. */
  match(path: string): Route | undefined {
    const isUrl = !hasHole(path) && !path.includes('[');
    return match(this.trie, path, isUrl ? (route) => this.listedPages.has(route, path) : undefined);
  }

  private mayMatch(path: string, accepts: (route: Route) => boolean = () => true): boolean {
    if (hasHole(path)) return mayMatch(this.trie, path, accepts);
    const route = this.match(path);
    return route !== undefined && accepts(route);
  }
}
