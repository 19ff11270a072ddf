import { Source } from '../routes/source';
import type { Place } from './place';

export interface Route extends Place {
  readonly kind:
    | 'page'
    | 'api'
    | 'app'
    | 'public'
    | 'rewrite'
    | 'redirect'
    | 'middleware'
    | 'server'
    | 'additional';
  /** In Next's bracket syntax for a file, and else as its source writes it. */
  readonly pattern: string;
}

/** A route that is no file: a rewrite, a redirect, or a path that middleware or a server handles. */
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
  /** A host or a server applies it before Next.js, and knows nothing of basePath or locales. */
  readonly isInFront?: boolean;
}

export type Traits = Omit<CustomRoute, 'pattern' | 'source'>;

/** `source` is the pattern in path-to-regexp's syntax, if it is written in another. */
export const customRoute = (pattern: string, traits: Traits, source = pattern): CustomRoute => ({
  ...traits,
  pattern,
  source: new Source(source),
});

export const IN_FRONT = { outsideBasePath: true, isInFront: true } as const;

/** The keys of next.config that matter, and the other sources of routes that may be unreadable. */
export type ConfigKey =
  | 'basePath'
  | 'i18n'
  | 'trailingSlash'
  | 'pageExtensions'
  | 'rewrites'
  | 'redirects'
  | 'exportPathMap'
  | 'server'
  | 'pages';

/** Something that could not be read. */
export interface Unread extends Place {
  readonly key: ConfigKey;
  readonly why: string;
  /** The value is left out, and what is known still counts as complete. */
  readonly ignored?: boolean;
}
