import { withSlashAsConfigured } from './checks/as-path';
import type { Manifest } from './manifest/manifest';
import { openApp } from './manifest/open-app';
import { fillPattern, parametersOf } from './routes/pattern';
import { byPrecedence } from './routes/precedence';
import { isWithinLimits, mayBeExternal, splitUrl, withPrefix } from './routes/url';

/** As the rules' options of the same names. Paths are relative to the app's folder. */
export interface ManifestOptions {
  pagesDir?: string;
  readNextConfig?: boolean;
  nextConfigPath?: string;
  basePath?: string;
  locales?: readonly string[];
  additionalRoutes?: readonly string[];
  content?: Readonly<Record<string, string>>;
}

export interface RouteMatch {
  kind:
    | 'page'
    | 'api'
    | 'app'
    | 'public'
    | 'rewrite'
    | 'redirect'
    | 'middleware'
    | 'server'
    | 'additional';
  /** In Next's bracket syntax. For a rewrite, redirect or middleware: its source. */
  pattern: string;
  params: Record<string, string | string[]>;
  /** An absolute path. */
  file?: string;
  /** The URL's locale prefix, spelt as in the config. */
  locale?: string;
}

export type ParamValue = string | number | readonly (string | number)[] | undefined;

export interface RouteManifest {
  readonly root: string;
  /** The pattern of each page file, in the order in which Next.js tries them. */
  readonly pages: string[];
  /** What serves a URL, written as for `router.push`: no basePath, and perhaps a locale prefix. */
  match(url: string): RouteMatch | undefined;
  /** The URL of a route, as for `router.push`. Keys that the pattern lacks become the query. */
  build(
    pattern: string,
    params?: Readonly<Record<string, ParamValue>>,
    options?: { locale?: string },
  ): string;
}

function matchUrl(manifest: Manifest, url: string): RouteMatch | undefined {
  const found = !mayBeExternal(url) && isWithinLimits(url) ? manifest.resolve(url) : undefined;
  if (!found) return undefined;
  const { kind, pattern, file } = found.route;
  const locale = manifest.localeOf(splitUrl(url).path);
  return { kind, pattern, params: found.params, ...(file && { file }), ...(locale && { locale }) };
}

function buildUrl(
  manifest: Manifest,
  pattern: string,
  params: Readonly<Record<string, ParamValue>>,
  locale?: string,
): string {
  if (!manifest.routes.some((route) => route.pattern === pattern)) {
    throw new Error(`'${pattern}' is not the pattern of a route in ${manifest.folders.root}.`);
  }
  if (locale !== undefined && manifest.knows('i18n') && !manifest.isLocale(locale)) {
    throw new Error(
      `'${locale}' is not one of the locales (${manifest.config.locales.join(', ')}).`,
    );
  }
  const values = new Map(
    Object.entries(params).map(([key, value]) => [key, [value ?? []].flat().map(String)]),
  );
  const path = fillPattern(pattern, ({ name, catchAll, optional }) => {
    const segments = values.get(name) ?? [];
    const isRightCount = catchAll ? optional || segments.length > 0 : segments.length === 1;
    if (!isRightCount || segments.includes('')) {
      throw new Error(
        `'${pattern}' needs ${catchAll ? 'non-empty values' : 'one non-empty value'} for '${name}'.`,
      );
    }
    return segments.map(encodeURIComponent);
  });
  for (const { name } of parametersOf(pattern)) values.delete(name);
  const query = new URLSearchParams(
    [...values].flatMap(([key, each]) => each.map((value): [string, string] => [key, value])),
  ).toString();
  const prefix =
    locale === undefined || locale === manifest.config.defaultLocale ? '' : `/${locale}`;
  return withSlashAsConfigured(withPrefix(prefix, path), manifest) + (query && `?${query}`);
}

/** Reads the app that `dir` belongs to, without running any of it. Throws when there is no pages folder. */
export function loadManifest(
  dir: string = process.cwd(),
  options: ManifestOptions = {},
): RouteManifest {
  const manifest = openApp(dir, options);
  const pages = manifest.routes.filter(({ kind }) => kind === 'page').map(({ pattern }) => pattern);
  return {
    root: manifest.folders.root,
    pages: [...new Set(pages)].sort(byPrecedence),
    match: (url) => matchUrl(manifest, url),
    build: (pattern, params = {}, { locale } = {}) => buildUrl(manifest, pattern, params, locale),
  };
}
