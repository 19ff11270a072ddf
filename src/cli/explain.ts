import { withSlashAsConfigured } from '../checks/as-path';
import { checkServed, closestUrl } from '../checks/served';
import { MOST_REDIRECTS } from '../checks/sources';
import type { Manifest } from '../manifest/manifest';
import type { Resolved } from '../manifest/resolve-url';
import type { Route } from '../manifest/route';
import { isPattern, type Params } from '../routes/pattern';
import { mayBeExternal, resolvePath, splitUrl, withoutTrailingSlash } from '../routes/url';
import { placeIn, showPlace, type JsonPlace } from './place';
import { unreadLines, unreadOf, type UnreadEntry } from './routes';
import { table } from './table';

export interface Explanation {
  readonly url: string;
  readonly served: boolean;
  readonly route: (JsonPlace & { kind: Route['kind']; pattern: string }) | null;
  readonly destination: string | null;
  /** For a redirect or a rewrite within the app: the last URL that it leads to, and what serves that. */
  readonly end:
    (Pick<Explanation, 'url' | 'served' | 'route'> & { readonly loops: boolean }) | null;
  readonly params: Params;
  readonly locale: string | null;
  /** Null unless a page of the Pages Router is shown. */
  readonly pathname: string | null;
  readonly asPath: string | null;
  readonly closest: string | null;
  readonly note: string | null;
  /** What could not be read, and so may serve the URL after all. */
  readonly unread: readonly UnreadEntry[];
}

const routeOf = (found: Resolved | undefined, manifest: Manifest): Explanation['route'] =>
  found
    ? { kind: found.route.kind, pattern: found.route.pattern, ...placeIn(manifest, found.route) }
    : null;

/** Follows redirects, and a rewrite after them. A loop ends where it began, and is not served. */
function endOf(
  found: Resolved | undefined,
  manifest: Manifest,
  seen: readonly string[],
): Explanation['end'] {
  const url = found?.destination;
  if (!found || url === undefined || !url.startsWith('/') || mayBeExternal(url)) return null;
  if (seen.includes(url) || seen.length > MOST_REDIRECTS)
    return { url, served: false, route: null, loops: true };
  const next = found.route.kind === 'rewrite' ? found.target : manifest.resolve(url);
  const served =
    next !== undefined || checkServed(splitUrl(url).path, manifest)?.problem !== 'unserved';
  return (
    endOf(next, manifest, [...seen, url]) ?? {
      url,
      served,
      route: routeOf(next, manifest),
      loops: false,
    }
  );
}

export function explain(manifest: Manifest, url: string): Explanation {
  const { path: written, suffix } = splitUrl(url);
  const whole = resolvePath(written, '/');
  const path = manifest.splitLocale(whole)?.path ?? whole;
  const found = manifest.resolve(url);
  const shown = found?.target ?? found;
  const isPage = shown?.route.kind === 'page';
  const fault = found ? undefined : checkServed(whole, manifest);
  const closest = found
    ? undefined
    : (fault?.closest ?? closestUrl(withoutTrailingSlash(path), manifest)?.path);
  const isExcused = !found && !fault && !manifest.otherRoutes.doubt();
  let note = isExcused
    ? 'No route has this path, but middleware, an unknown locale or a generated file may serve it.'
    : null;
  if (fault?.problem === 'basePath')
    note = 'It starts with the basePath, which the router adds itself.';
  if (isPattern(path))
    note = 'This is a pattern, not a URL. Put a value in place of each parameter.';
  const end = endOf(found, manifest, [url]);
  return {
    url,
    served: end?.served ?? (found !== undefined || isExcused),
    route: routeOf(found, manifest),
    destination: found?.destination ?? null,
    end,
    params: shown?.params ?? {},
    locale: manifest.localeOf(whole) ?? null,
    pathname: isPage ? shown.route.pattern : null,
    asPath: isPage ? withSlashAsConfigured(path, manifest) + suffix : null,
    closest: closest === undefined || isExcused ? null : closest + suffix,
    note,
    unread:
      !found && manifest.otherRoutes.doubt()
        ? unreadOf(manifest).filter(({ option }) => option === 'additionalRoutes')
        : [],
  };
}

export function formatExplanation(explanation: Explanation): string[] {
  const {
    url,
    served,
    route,
    destination,
    end,
    params,
    locale,
    pathname,
    asPath,
    closest,
    note,
    unread,
  } = explanation;
  const rows: [string, string | null][] = [
    ['served by', route && `${route.kind} ${route.pattern}`],
    ['file', route && (showPlace(route) || null)],
    ['destination', destination],
    ['ends at', end?.route ? `${end.url}, ${end.route.kind} ${end.route.pattern}` : null],
    ['params', Object.keys(params).length > 0 ? JSON.stringify(params) : null],
    ['locale', locale],
    ['router.pathname', pathname],
    ['router.asPath', asPath],
    ['closest route', closest],
    ['note', note],
  ];
  const failure = end
    ? `${url} leads to ${end.url}, which is ${end.loops ? 'a redirect loop' : 'a 404'}.`
    : `${url} is a 404: nothing ${unread.length > 0 ? 'known ' : ''}serves it.`;
  return [
    served ? url : failure,
    ...table(
      rows.flatMap(([label, value]) => (value === null ? [] : [[label, value]])),
      '  ',
    ),
    ...(unread.length > 0 ? ['', 'Could not be read', ...unreadLines(unread)] : []),
  ];
}
