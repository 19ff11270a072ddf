import type { Manifest } from '../manifest/manifest';
import type { ConfigKey, CustomRoute, Route } from '../manifest/route';
import { byPrecedence } from '../routes/precedence';
import { placeIn, relativeTo, showPlace, type JsonPlace } from './place';
import { table } from './table';

/** The option that supplies what a key would have said. */
export const OPTION_FOR: Record<ConfigKey, string | null> = {
  basePath: 'basePath',
  i18n: 'locales',
  rewrites: 'additionalRoutes',
  redirects: 'additionalRoutes',
  exportPathMap: 'additionalRoutes',
  server: 'additionalRoutes',
  pages: 'additionalRoutes',
  trailingSlash: null,
  pageExtensions: null,
};

export interface UnreadEntry extends JsonPlace {
  readonly key: ConfigKey;
  readonly why: string;
  readonly option: string | null;
}

export interface RouteList {
  readonly root: string;
  readonly pagesDir: string | null;
  readonly appDir: string | null;
  readonly configFile: string | null;
  readonly middleware: string | null;
  /** Null for what is unknown. */
  readonly config: {
    readonly basePath: string | readonly string[] | null;
    readonly locales: readonly string[] | null;
    readonly trailingSlash: boolean | null;
    readonly pageExtensions: readonly string[] | null;
  };
  readonly routes: readonly (JsonPlace & {
    kind: Route['kind'];
    pattern: string;
    destination?: string;
  })[];
  readonly unread: readonly UnreadEntry[];
}

export const unreadOf = (manifest: Manifest): UnreadEntry[] =>
  manifest.otherRoutes.unread().map((unread) => ({
    key: unread.key,
    why: unread.why,
    ...placeIn(manifest, unread),
    option: OPTION_FOR[unread.key],
  }));

export const unreadLines = (unread: readonly UnreadEntry[]): string[] =>
  table(
    unread.map((entry) => [
      entry.key,
      showPlace(entry),
      `${entry.why}.${entry.option ? ` The option ${entry.option} supplies it.` : ''}`,
    ]),
    '  ',
  );

const KIND_ORDER = ['page', 'api', 'app', 'additional'];

export function listRoutes(manifest: Manifest): RouteList {
  const { folders, config } = manifest;
  const middleware = manifest.otherRoutes.middleware();
  const files = [...manifest.routes].sort(
    (a, b) =>
      KIND_ORDER.indexOf(a.kind) - KIND_ORDER.indexOf(b.kind) || byPrecedence(a.pattern, b.pattern),
  );
  const routes: (Route | CustomRoute)[] = [...files, ...manifest.otherRoutes.all()];
  const ifKnown = <T>(key: ConfigKey, value: T): T | null => (manifest.knows(key) ? value : null);
  return {
    root: folders.root,
    pagesDir: relativeTo(manifest, folders.pagesDir),
    appDir: relativeTo(manifest, folders.appDir),
    configFile: relativeTo(manifest, folders.configFile),
    middleware: relativeTo(manifest, middleware?.file),
    config: {
      basePath: ifKnown(
        'basePath',
        config.basePaths.length > 1 ? config.basePaths : (config.basePaths[0] ?? ''),
      ),
      locales: ifKnown('i18n', config.locales),
      trailingSlash: config.trailingSlash ?? null,
      pageExtensions: ifKnown('pageExtensions', config.pageExtensions),
    },
    routes: routes.map((route) => ({
      kind: route.kind,
      pattern: route.pattern,
      ...placeIn(manifest, route),
      ...('source' in route && { destination: route.destination }),
    })),
    unread: unreadOf(manifest),
  };
}

export function formatRoutes(list: RouteList): string[] {
  const { root, pagesDir, appDir, configFile, middleware, config, routes, unread } = list;
  const found = Object.entries({ root, pagesDir, appDir, configFile, middleware });
  return [
    'App',
    ...table(
      found.map(([key, value]) => [key, value ?? 'none']),
      '  ',
    ),
    '',
    'Config',
    ...table(
      Object.entries(config).map(([key, value]) => [
        key,
        value === null ? 'unknown' : JSON.stringify(value),
      ]),
      '  ',
    ),
    '',
    `Routes (${routes.length})`,
    ...table(
      routes.map((route) => [route.kind, route.pattern, showPlace(route)]),
      '  ',
    ),
    ...(unread.length > 0 ? ['', 'Could not be read', ...unreadLines(unread)] : []),
  ];
}
