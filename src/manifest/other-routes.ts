import path from 'node:path';
import { HOLE, mayEqual } from '../holes';
import type { Disk } from '../modules/disk';
import { mayMatch } from '../routes/hole-match';
import { match, type Trie } from '../routes/trie';
import { decode, withPrefix } from '../routes/url';
import { readVercelRoutes } from './config/custom-routes';
import type { Manifest } from './manifest';
import { findMiddleware, readMiddleware, type Middleware } from './middleware/middleware';
import { generatedPaths, publicTrie } from './files/public-files';
import type { CustomRoute, Route } from './route';

/**
 * What an app serves besides its route files: public files, rewrites, redirects and middleware.
 * They matter only to a URL that no route file serves, so each is read on first need.
 */
export class OtherRoutes {
  readonly publicFiles: Trie<Route>;
  private readonly lazy: {
    custom?: CustomRoute[];
    middleware?: Middleware | null;
    generated?: string[];
  } = {};

  constructor(
    private readonly app: Manifest,
    private readonly disk: Disk,
  ) {
    this.publicFiles = publicTrie(path.join(app.folders.root, 'public'), disk);
  }

  get middleware(): Middleware | undefined {
    if (this.lazy.middleware === undefined) {
      const { root, pagesDir = '' } = this.app.folders;
      const folders = [
        ...new Set([pagesDir ? path.dirname(pagesDir) : path.join(root, 'src'), root]),
      ];
      const file = findMiddleware(folders, this.app.config.pageExtensions, this.disk);
      const hasRoutesBelow = (prefix: string): boolean =>
        this.app.routes.some(({ pattern }) => pattern.startsWith(prefix));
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
      ...readVercelRoutes(this.app.folders.root, this.disk),
      ...this.app.config.routes,
    ].filter(
      ({ source, conditional }) =>
        !source.isCatchAll || !(conditional === true || this.onlyFixesSlashes(source.text)),
    ));
  }

  private onlyFixesSlashes(source: string): boolean {
    return source.endsWith('/') && this.app.config.trailingSlash !== true;
  }

  get generatedFiles(): readonly string[] {
    return (this.lazy.generated ??= generatedPaths(this.app.folders.root, this.disk));
  }

  /** The paths that a custom route's source is compared with, for a path without basePath or locale. */
  spellingsFor(route: CustomRoute, path: string): string[] {
    const locales = this.app.knows('i18n') ? this.app.config.locales : [HOLE];
    // A source that takes all of one locale, as `/default/:path*` does, says nothing about a path without it.
    const spelt = route.spellsLocale ? locales.map((locale) => `/${locale}`) : [];
    const prefixes = ['', ...spelt.filter((prefix) => !route.source.takesAllBelow(prefix))];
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

  customRouteFor(path: string): CustomRoute | undefined {
    return (
      this.customRoutes.find((route) => this.applies(route, path)) ?? this.middlewareRouteFor(path)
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
      ? this.middleware?.routes.find(({ source }) => source.mayMatch(path))
      : undefined;
  }

  /** Whether any of these may serve a path that has no basePath or locale. */
  mayServe(path: string): boolean {
    return (
      mayMatch(this.publicFiles, path) ||
      this.customRouteFor(path) !== undefined ||
      path.startsWith('/_next/') ||
      this.generatedFiles.some((file) =>
        [file, `${file}/${HOLE}`].some((glob) => mayEqual(glob, decode(path))),
      )
    );
  }

  /** Which of these serves a concrete path. */
  routeFor(path: string): Route | CustomRoute | undefined {
    return match(this.publicFiles, path) ?? this.customRouteFor(path);
  }
}
