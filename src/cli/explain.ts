import { withSlashAsConfigured } from '../checks/as-path';
import { checkServed, closestUrl } from '../checks/served';
import type { Manifest } from '../manifest/manifest';
import { resolveUrl } from '../manifest/resolve-url';
import type { Route } from '../manifest/route';
import type { Params } from '../routes/pattern';
import { resolvePath, splitUrl, withoutTrailingSlash } from '../routes/url';
import { placeIn, showPlace, type Place } from './place';
import { unreadLines, unreadOf, type UnreadEntry } from './routes';
import { table } from './table';

export interface Explanation {
  readonly url: string;
  readonly served: boolean;
  readonly route: (Place & { kind: Route['kind']; pattern: string }) | null;
  readonly destination: string | null;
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

export function explain(manifest: Manifest, url: string): Explanation {
  const { path: written, suffix } = splitUrl(url);
  const whole = resolvePath(written, '/');
  const path = manifest.splitLocale(whole)?.path ?? whole;
  const found = resolveUrl(manifest, url);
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
  return {
    url,
    served: found !== undefined || isExcused,
    route: found
      ? { kind: found.route.kind, pattern: found.route.pattern, ...placeIn(manifest, found.route) }
      : null,
    destination: found?.destination ?? null,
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
    ['params', Object.keys(params).length > 0 ? JSON.stringify(params) : null],
    ['locale', locale],
    ['router.pathname', pathname],
    ['router.asPath', asPath],
    ['closest route', closest],
    ['note', note],
  ];
  return [
    served ? url : `${url} is a 404: nothing ${unread.length > 0 ? 'known ' : ''}serves it.`,
    ...table(
      rows.flatMap(([label, value]) => (value === null ? [] : [[label, value]])),
      '  ',
    ),
    ...(unread.length > 0 ? ['', 'Could not be read', ...unreadLines(unread)] : []),
  ];
}
