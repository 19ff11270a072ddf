import type { Source } from '../routes/source';

export interface Route {
  readonly kind:
    'page' | 'api' | 'app' | 'public' | 'rewrite' | 'redirect' | 'middleware' | 'additional';
  /** In Next's bracket syntax, or path-to-regexp's for a rewrite, redirect or middleware. */
  readonly pattern: string;
  readonly file?: string;
  readonly line?: number;
}

/** A rewrite, a redirect or a path that middleware handles. */
export interface CustomRoute extends Route {
  readonly source: Source;
  readonly destination?: string;
  readonly phase?: 'beforeFiles' | 'afterFiles' | 'fallback';
  /** Has a `has` or `missing` condition, or is decided by code. */
  readonly conditional?: boolean;
  /** `basePath: false`: the source is matched against the whole address. */
  readonly outsideBasePath?: boolean;
  /** `locale: false`: the source is matched against a path that starts with a locale. */
  readonly spellsLocale?: boolean;
}

export type ConfigKey =
  | 'basePath'
  | 'i18n'
  | 'trailingSlash'
  | 'pageExtensions'
  | 'rewrites'
  | 'redirects'
  | 'exportPathMap';

/** Something that could not be read. */
export interface Unread {
  readonly key: ConfigKey;
  readonly why: string;
  readonly file?: string;
  readonly line?: number;
  /** The value is left out, and what is known still counts as complete. */
  readonly ignored?: boolean;
}
