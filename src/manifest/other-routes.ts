import { join } from 'node:path';
import { HOLE, SEGMENT_HOLE } from '../holes';
import { LIMITS } from '../limits';
import type { Disk } from '../modules/disk';
import { mayMatch } from '../routes/hole-match';
import { looksLikeLocale } from '../routes/locale';
import { fillDestination } from '../routes/source';
import { match, type Trie } from '../routes/trie';
import { splitUrl, withPrefix, withoutTrailingSlash } from '../routes/url';
import { GeneratedPages, GeneratedPublicFiles } from './files/generated';
import { onlyShowsNotFound } from './files/not-found-page';
import { publicTrie, routesIn } from './files/public-files';
import { toolOutput } from './files/tool-output';
import { readHosts } from './hosts/hosts';
import { reservedPrefixOf } from './hosts/reserved';
import { readServer, type Server } from './hosts/server';
import type { Manifest } from './manifest';
import { findMiddleware, readMiddleware, type Middleware } from './middleware/middleware';
import { nextVersion } from './next-version';
import { fittingPrefixes, prefixesByHost } from './prefixes';
import type { ConfigKey, CustomRoute, Route, Unread } from './route';

const LISTS_OF_ROUTES: ConfigKey[] = ['rewrites', 'redirects', 'exportPathMap', 'server', 'pages'];

/** A value that is worked out when first asked for. */
function once<T>(compute: () => T): () => T {
  let held: { value: T } | undefined;
  return () => (held ??= { value: compute() }).value;
}

/**
 * What an app serves besides its route files: public files, rewrites, redirects, middleware, and what
 * stands in front of it. They matter only to a URL that no route file serves, so each is read on first need.
 */
export class OtherRoutes {
  constructor(
    private readonly app: Manifest,
    private readonly additional: readonly CustomRoute[],
    private readonly disk: Disk,
  ) {}

  private readonly startsSomeRoute = (prefix: string): boolean =>
    this.app.routes.some(({ pattern }) => pattern.startsWith(prefix));

  readonly middleware = once((): Middleware | undefined => {
    const { folders, config } = this.app;
    const pagesDir = folders.pagesDir ?? folders.appDir;
    const version = nextVersion(folders.root, this.disk);
    const entries = pagesDir
      ? findMiddleware(pagesDir, config.pageExtensions, version, this.disk)
      : [];
    return readMiddleware(entries, this.startsSomeRoute, this.disk);
  });

  private readonly server = once((): Server =>
    readServer(this.app.folders.packageFile, this.startsSomeRoute, this.disk),
  );

  private readonly hosts = once(() => readHosts(this.app.folders, this.disk));

  /** `public/`, the older `static/`, and the folders that a custom server serves. */
  readonly files = once((): Trie<Route>[] => {
    const { root } = this.app.folders;
    const folders = new Set([join(root, 'public'), ...this.server().staticFolders]);
    const legacy = publicTrie(join(root, 'static'), this.disk, '/static');
    return [
      ...[...folders].map((folder) => publicTrie(folder, this.disk)),
      { statics: new Map([['static', legacy]]) },
    ];
  });

  readonly generatedFiles = once(
    () =>
      new GeneratedPublicFiles(
        join(this.app.folders.root, 'public'),
        toolOutput(this.app.folders.packageFile, this.disk),
        this.disk,
      ),
  );

  readonly generatedPages = once((): GeneratedPages | undefined => {
    const { folders, config } = this.app;
    return folders.pagesDir
      ? new GeneratedPages(folders.pagesDir, config.pageExtensions, this.disk)
      : undefined;
  });

  /** Every one of them. That reads all of `public/`. */
  all(): (Route | CustomRoute)[] {
    return [
      ...this.customRoutes(),
      ...(this.middleware()?.routes ?? []),
      ...this.files().flatMap(routesIn),
      ...this.generatedFiles().patterns.map((pattern): Route => ({ kind: 'public', pattern })),
    ];
  }

  /** All that could not be read, of next.config and beside it. */
  readonly unread = once((): Unread[] => [
    ...this.app.config.unread,
    ...this.hosts().unread,
    ...this.server().unread,
    ...[this.generatedPages()?.doubt ?? []].flat(),
  ]);

  /** Why the app may serve more than is known. */
  readonly doubt = once(() =>
    this.unread().find(({ key, ignored }) => !ignored && LISTS_OF_ROUTES.includes(key)),
  );

  /** The rewrites, redirects and server routes that can serve a URL. A catch-all behind a condition excuses nothing. */
  readonly customRoutes = once((): readonly CustomRoute[] => {
    return [
      ...this.hosts().routes,
      ...this.server().routes,
      ...this.app.config.routes.filter((route) => this.canMatch(route)),
      ...this.additional,
    ].filter((route) => {
      const { source, conditional, pattern } = route;
      if (this.leadsToNotFound(route)) return false;
      const onlyFixesSlashes = pattern.endsWith('/') && this.app.config.trailingSlash !== true;
      return !source.isCatchAll || !(conditional === true || onlyFixesSlashes);
    });
  });

  private leadsToNotFound({ source, destination = '' }: CustomRoute): boolean {
    const whole = withoutTrailingSlash(splitUrl(destination).path);
    const path = this.app.splitLocale(whole)?.path ?? whole;
    if (/^\/(?:404(?:\.html)?|_error)$/.test(path)) return true;
    const file = /^\/[^:]+$/.test(path) && source.isCatchAll && this.app.match(path)?.file;
    return typeof file === 'string' && onlyShowsNotFound(file, this.disk);
  }

  /** A source meets the encoded path, and only after Next.js has redirected a trailing slash away. */
  private canMatch({ pattern, isInFront }: CustomRoute): boolean {
    const isSlashed = /.\/$/.test(pattern) && this.app.config.trailingSlash === false;
    return isInFront === true || !(isSlashed || /[^!-~]/.test(pattern.replace(/\(.*\)/, '')));
  }

  /** What a rewrite for some hosts, or middleware, may put in front of a path: how tenants are served. */
  prefixesFor(path: string): string[] {
    const prefixes = this.mayRunMiddleware(path) ? (this.middleware()?.prefixes ?? []) : [];
    return [...prefixesByHost(path, this.app), ...fittingPrefixes(prefixes, path, this.app)];
  }

  mayRunMiddleware(path: string): boolean {
    const middleware = this.middleware();
    return (
      middleware !== undefined &&
      (middleware.matchers?.some((matcher) => matcher.mayMatch(path)) ?? true)
    );
  }

  /** The paths that a custom route's source is compared with, for a path without basePath or locale. */
  spellingsFor(route: CustomRoute, path: string): string[] {
    const locales = this.app.knows('i18n') ? this.app.config.locales : [HOLE];
    // A source that takes all of one locale, as `/default/:path*` does, says nothing about a path without it.
    const spelt = route.spellsLocale ? locales.map((locale) => `/${locale}`) : [];
    const isAlwaysSpelt = spelt.length > 0 && this.app.knows('i18n') && route.source.isLiteral;
    const prefixes = [
      ...(isAlwaysSpelt ? [] : ['']),
      ...spelt.filter((prefix) => !route.source.takesAllBelow(prefix)),
    ];
    const basePaths =
      route.outsideBasePath && this.app.knows('basePath') ? this.app.config.basePaths : [''];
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

  /** A rewrite that passes a path on within the app, or a redirect that adds a locale, serves it only if the new path is served. */
  private leadsSomewhere(route: CustomRoute, path: string, depth: number): boolean {
    const { kind, destination = '', source } = route;
    const added = /^\/([\w-]+)\/:\w+[*+]?$/.exec(destination)?.[1];
    const addsLocale = added !== undefined && looksLikeLocale(added) && source.isCatchAll;
    const passesOn =
      !route.outsideBasePath &&
      !route.spellsLocale &&
      (addsLocale || (kind === 'rewrite' && /^\/[^?]*:\w+[*+]/.test(destination)));
    const params = passesOn && depth < LIMITS.recursion ? source.params(path) : undefined;
    if (!params) return true;
    const filled =
      splitUrl(fillDestination(destination, params)).path.replace(/:\w+/g, SEGMENT_HOLE) || '/';
    return filled === path || this.app.mayServe(withoutTrailingSlash(filled), depth + 1);
  }

  customRouteFor(path: string, depth = 0): CustomRoute | undefined {
    return (
      this.customRoutes().find(
        (route) => this.applies(route, path) && this.leadsSomewhere(route, path, depth),
      ) ?? this.middlewareRouteFor(path)
    );
  }

  /** Whether a source that sees the whole address, locale and all, may take it. */
  mayTakeWithLocale(whole: string): boolean {
    return (
      this.middlewareRouteFor(whole) !== undefined ||
      this.customRoutes().some(
        (route) =>
          (route.isInFront === true ||
            route.spellsLocale === true ||
            route.kind === 'additional') &&
          (route.source.mayMatch(whole) || this.applies(route, whole)),
      )
    );
  }

  /** Whether a rewrite, even one behind a condition, may take a path before its page does. */
  mayRewrite(path: string): boolean {
    return this.app.config.routes.some(
      (route) =>
        route.kind === 'rewrite' && route.phase !== 'fallback' && this.applies(route, path),
    );
  }

  middlewareRouteFor(path: string): CustomRoute | undefined {
    return this.mayRunMiddleware(path)
      ? this.middleware()?.routes.find(({ source }) => source.mayMatch(path))
      : undefined;
  }

  /** Whether a file may lie at a path. A static host also finds `a.html` and `a/index.html` at `/a`, and the reverse. */
  mayHaveFile(path: string): boolean {
    const has = (each: string): boolean => this.files().some((trie) => mayMatch(trie, each));
    if (has(path) || this.generatedFiles().has(path)) return true;
    const hasIndex = (folder: string): boolean =>
      this.disk.kind(join(folder, path, 'index.html')) === 'file';
    if (this.server().staticFolders.some(hasIndex)) return true;
    if (!this.app.isExported) return false;
    const page = path.replace(/(?:\/index)?\.html$/, '');
    return (
      has(`${path}.html`) ||
      has(withPrefix(path, '/index.html')) ||
      (page !== path && mayMatch(this.app.trie, page || '/'))
    );
  }

  /** Whether any of these but a file may serve a path that has no basePath or locale. */
  mayHandle(path: string, depth = 0): boolean {
    const reserved = reservedPrefixOf(path);
    const pages = this.generatedPages();
    return (
      (reserved !== undefined && (reserved.startsWith('/.') || !this.startsSomeRoute(reserved))) ||
      this.customRouteFor(path, depth) !== undefined ||
      (pages?.has(path) === true && !pages.doubt)
    );
  }

  /** Whether any of these may serve a path that has no basePath or locale. */
  mayServe(path: string, depth = 0): boolean {
    return this.mayHaveFile(path) || this.mayHandle(path, depth);
  }

  fileAt(path: string): Route | undefined {
    return this.files()
      .map((trie) => match(trie, path))
      .find(Boolean);
  }

  /** Which of these serves a concrete path. */
  routeFor(path: string): Route | CustomRoute | undefined {
    return this.fileAt(path) ?? this.customRouteFor(path);
  }
}
