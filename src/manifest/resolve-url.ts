// What Next.js does with one concrete URL, step by step in its own order.
import { isPattern, paramsOf, type Params } from '../routes/pattern';
import { fillDestination } from '../routes/source';
import { mayBeExternal, resolvePath, splitUrl, withoutTrailingSlash } from '../routes/url';
import type { Manifest } from './manifest';
import type { CustomRoute, Route } from './route';

export interface Resolved {
  readonly route: Route;
  readonly params: Params;
  /** For a rewrite or redirect: where it leads. */
  readonly destination?: string;
  /** For a rewrite within the app: what serves its destination. */
  readonly target?: Resolved;
}

function resolvePathIn(
  manifest: Manifest,
  path: string,
  isRewritten: boolean,
): Resolved | undefined {
  const custom = (applies: (route: CustomRoute) => boolean): Resolved | undefined => {
    for (const route of isRewritten ? [] : manifest.otherRoutes.customRoutes().filter(applies)) {
      const params = manifest.otherRoutes
        .spellingsFor(route, path)
        .map((each) => route.source.params(each))
        .find(Boolean);
      if (!params) continue;
      const destination = route.destination && fillDestination(route.destination, params);
      const isInternal =
        route.kind === 'rewrite' && destination !== undefined && !mayBeExternal(destination);
      return {
        route,
        params: { ...params },
        destination,
        target: isInternal ? resolveUrl(manifest, destination, true) : undefined,
      };
    }
    return undefined;
  };
  const phase = (name: CustomRoute['phase']) => (route: CustomRoute) =>
    route.phase === name && !route.conditional;
  const own = manifest.match(path);
  const file = own && { route: own, params: paramsOf(own.pattern, path) };
  const plain = (route: Route | undefined): Resolved | undefined => route && { route, params: {} };

  return (
    custom(phase(undefined)) ??
    custom(phase('beforeFiles')) ??
    plain(manifest.otherRoutes.fileAt(path)) ??
    (own && !isPattern(own.pattern) ? file : undefined) ??
    custom(phase('afterFiles')) ??
    file ??
    custom(phase('fallback')) ??
    // What depends on the request is named only when nothing else serves the path.
    custom(({ conditional }) => conditional === true) ??
    plain(manifest.otherRoutes.middlewareRouteFor(path))
  );
}

/** `url` is what the router would be given: no basePath, and perhaps a locale prefix. */
export function resolveUrl(
  manifest: Manifest,
  url: string,
  isRewritten = false,
): Resolved | undefined {
  const whole = withoutTrailingSlash(resolvePath(splitUrl(url).path.replace(/\/+/g, '/'), '/'));
  const localized = manifest.splitLocale(whole);
  if (localized && !manifest.mayServe(whole)) return undefined;
  return resolvePathIn(manifest, localized?.path ?? whole, isRewritten);
}
