// What a rewrite for some hosts, or middleware, may put in front of a path: how tenants and locales are served.
import { SEGMENT_HOLE } from '../holes';
import { mayMatch } from '../routes/hole-match';
import { looksLikeLocale } from '../routes/locale';
import { segmentsOf, withPrefix } from '../routes/url';
import type { Manifest } from './manifest';
import { LOCALE_PREFIX } from './middleware/responses';

const ANY_SEGMENT = `/${SEGMENT_HOLE}`;

export const prefixesByHost = (path: string, { config }: Manifest): string[] =>
  config.routes.flatMap(({ kind, conditional, source, destination = '' }) => {
    const prefix = /^(\/.*?)\/:\w+[*+]?$/.exec(destination)?.[1];
    const applies =
      kind === 'rewrite' &&
      conditional &&
      source.isCatchAll &&
      (path === '/' || source.mayMatch(path));
    return prefix && applies ? prefix.replace(/:\w+/g, SEGMENT_HOLE) : [];
  });

/** A segment that is not known is never `api`, and a locale is no other folder of the app's either. */
export function fittingPrefixes(
  prefixes: readonly string[],
  path: string,
  app: Manifest,
): string[] {
  const fits = (prefix: string, first = ''): boolean => {
    if (prefix !== LOCALE_PREFIX) return first !== 'api';
    // With `i18n`, Next.js takes the locale off again.
    return app.config.locales.length === 0 && (first.startsWith('[') || looksLikeLocale(first));
  };
  return prefixes.flatMap((prefix) => {
    // A redirect may add the locale before a rewrite adds the tenant.
    if (prefix !== LOCALE_PREFIX && prefix !== ANY_SEGMENT)
      return prefixes.includes(LOCALE_PREFIX) ? [prefix, prefix + ANY_SEGMENT] : prefix;
    // A path that lands on the parameter itself may be a typo of a page below it.
    const isUsed =
      app.match(path)?.pattern.startsWith('/[') === true ||
      mayMatch(app.trie, withPrefix(ANY_SEGMENT, path), ({ pattern }) =>
        fits(prefix, segmentsOf(pattern)[0]),
      );
    return isUsed ? ANY_SEGMENT : [];
  });
}
