// What is written in path-to-regexp's syntax: the destinations of next.config, and middleware's matchers.
import { ANY_HOLE, HOLE, ID_HOLE, SEGMENT_HOLE } from '../holes';
import type { Manifest } from '../manifest/manifest';
import { mayMatch } from '../routes/hole-match';
import { isPattern } from '../routes/pattern';
import { looksLikeFile, splitUrl, withoutTrailingSlash } from '../routes/url';
import { checkAddress, type AddressFault } from './address';
import { isSlip } from './evidence';
import type { CheckOptions } from './fault';
import { closestUrl } from './served';

const PARAMETER = /\/?:\w+(?:\([^)]*\))?[*?]|:\w+(?:\([^)]*\))?\+?/g;
/** A value that no route has on purpose. */
const ANY_VALUE = 'zq9';
/** Browsers give up after about this many. */
export const MOST_REDIRECTS = 20;

const withHoles = (text: string, single: (at: number) => string = () => SEGMENT_HOLE): string =>
  text.replace(PARAMETER, (parameter, at: number) =>
    /[*?+]$/.test(parameter) ? HOLE : single(at),
  );

/** A correction with the parameters of the text put back. */
function withParameters(closest: string | undefined, text: string): string | undefined {
  const parameters = text.match(PARAMETER) ?? [];
  const parts = closest?.split(ANY_HOLE);
  return parts?.length === parameters.length + 1
    ? parts.map((part, index) => part + (parameters[index] ?? '')).join('')
    : undefined;
}

/** Whether the redirects lead from a destination back to its own entry. Hosts differ on letter case. */
function loops(destination: string, app: Manifest): boolean {
  let url = destination.replace(PARAMETER, (parameter) => parameter.replace(/:.*/, ANY_VALUE));
  for (let hops = 0; hops < MOST_REDIRECTS && /^\/(?!\/)/.test(url); hops++) {
    const found = app.resolve(url);
    const entry = app.config.routes.find((each) => each === found?.route);
    const isPlain =
      entry?.kind === 'redirect' &&
      !entry.conditional &&
      !entry.spellsLocale &&
      !entry.outsideBasePath;
    if (
      !isPlain ||
      app.splitLocale(url) ||
      !url.startsWith(entry.pattern.slice(0, entry.source.start.length))
    )
      return false;
    if (entry.destination === destination) return true;
    url = found?.destination ?? '';
  }
  return false;
}

/** It must work for every value of a parameter. Only a last one may name the pages of a folder that has moved. */
export function checkDestination(url: string, app: Manifest, options: CheckOptions): AddressFault {
  if (app.config.trailingSlash === false && loops(url, app)) return { problem: 'redirectLoop' };
  const isLimited = app.config.routes.some(
    ({ destination, pattern }) => destination === url && pattern.includes('('),
  );
  const holed = withHoles(url, (at) =>
    url.includes('/', at) && !isLimited ? ID_HOLE : SEGMENT_HOLE,
  );
  const fault = holed.startsWith('/')
    ? checkAddress({ kind: 'destination', url: holed }, app, options)
    : undefined;
  if (!fault?.closest) return fault;
  // The entry's own source is served, but it would then lead to itself.
  const { path } = splitUrl(fault.closest);
  const leadsToItself = app.config.routes.some(
    ({ source, destination }) =>
      destination === url && source.mayMatch(path) && !mayMatch(app.trie, path),
  );
  return { ...fault, closest: leadsToItself ? undefined : withParameters(fault.closest, url) };
}

export function checkMatcher(text: string, app: Manifest, options: CheckOptions): AddressFault {
  const path = withoutTrailingSlash(withHoles(text));
  if (/[(){}\\*]/.test(path) || !/^\/[\w[]/.test(path)) return undefined;
  if (isPattern(path)) {
    const closest = text.replace(/\[(\[?\.{3})?(\w+)\]+/g, (_, dots = '', name: string) =>
      dots === '' ? `:${name}` : `:${name}${dots === '...' ? '+' : '*'}`,
    );
    return { problem: 'matcherHasBrackets', closest };
  }
  // A file may be written when the app starts, and is no page to guard.
  if (!options.warnOnUnknownPaths || looksLikeFile(path) || !app.otherRoutes.middleware())
    return undefined;
  const [rest = ''] = /\/:\w+[*?]$/.exec(text) ?? [];
  const start = text.slice(0, text.length - rest.length);
  const own = rest === '' ? path : withHoles(start);
  const fitting = rest === '' ? [own] : [own, `${own}/${HOLE}`];
  if (fitting.some((each) => app.mayServe(each))) return undefined;
  if (app.otherRoutes.doubt() && !fitting.some((each) => isSlip(each, app))) return undefined;
  const closest = withParameters(closestUrl(own, app)?.path, start);
  return { problem: 'matcherFitsNothing', closest: closest && closest + rest };
}
