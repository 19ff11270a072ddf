// Addresses and requests that do not go through the router. None fills a pattern.
import { ANY_HOLE, HOLE, SEGMENT_HOLE } from '../holes';
import type { Manifest } from '../manifest/manifest';
import { mayMatch } from '../routes/hole-match';
import { isPattern } from '../routes/pattern';
import { splitUrl, withPrefix } from '../routes/url';
import type { AddressKind } from '../sites/site';
import { hasOwnApi, isMeantForApp, isUnderApi, namesNotFound } from './evidence';
import type { CheckOptions, Fault } from './fault';
import { checkSlip } from './parameter-slip';
import { checkServed, hasRoutesBelow, splitBasePath, type ServedProblem } from './served';
import { locate, withClosest, type Located, type Target } from './target';

export type AddressProblem =
  ServedProblem | 'probableSlip' | 'basePathMissing' | 'patternAsUrl' | 'missingScheme';

type AddressFault = Fault<AddressProblem> | undefined;

interface Policy {
  /** Whether the basePath is added for it, must be spelt out, or may be either. */
  readonly basePath: 'added' | 'spelt' | 'either';
  /** It cannot be meant for another zone or host, so no more evidence is needed. */
  readonly isForApp?: boolean;
}

const POLICIES: Record<AddressKind | 'unbased', Policy> = {
  address: { basePath: 'spelt' },
  based: { basePath: 'added' },
  component: { basePath: 'either' },
  callback: { basePath: 'spelt', isForApp: true },
  destination: { basePath: 'added', isForApp: true },
  unbased: { basePath: 'spelt', isForApp: true },
  fetch: { basePath: 'spelt', isForApp: true },
  request: { basePath: 'either' },
};

export interface Address {
  readonly kind: keyof typeof POLICIES;
  readonly url: string;
  readonly base?: Target['base'];
  /** It may be the base of other URLs, as one that is built on the origin often is. */
  readonly mayBeBase?: boolean;
}

/** An own page without the basePath. The root, and what only a top-level parameter matches, may be another site's. */
function checkWithoutBasePath(
  located: Located,
  basePath: string,
  manifest: Manifest,
): AddressFault {
  const { path } = located;
  const isOwnPage = /^\/[^[]/.test(manifest.match(path)?.pattern ?? '');
  const isServedOutside = manifest.otherRoutes
    .customRoutes()
    .some(({ outsideBasePath, source }) => outsideBasePath && source.mayMatch(path));
  if (!isOwnPage || isServedOutside) return undefined;
  return withClosest({ problem: 'basePathMissing', data: { basePath } }, basePath + path, located);
}

function checkLocated(
  located: Located,
  { kind, base, mayBeBase }: Address,
  manifest: Manifest,
  options: CheckOptions,
): AddressFault {
  const policy: Policy = { ...POLICIES[kind], ...(base === 'basePath' && { basePath: 'added' }) };
  const based = policy.basePath === 'added' ? undefined : splitBasePath(located.path, manifest);
  const path = based?.rest ?? located.path;
  if ((kind === 'fetch' || kind === 'request') && !(isUnderApi(path) && hasOwnApi(manifest)))
    return undefined;
  const [basePath = '', other] = manifest.config.basePaths;
  const isCertain = manifest.knows('basePath') && other === undefined;
  if (!based && policy.basePath === 'spelt' && isCertain && basePath !== '')
    return checkWithoutBasePath(located, basePath, manifest);
  if (isPattern(path))
    return kind === 'address' && manifest.pathnames.has(path)
      ? { problem: 'patternAsUrl' }
      : undefined;
  if (!options.warnOnUnknownPaths) return undefined;

  const fault = checkServed(path, manifest) ?? checkSlip(path, manifest);
  if (!fault || namesNotFound(path) || (mayBeBase && hasRoutesBelow(path, manifest)))
    return undefined;
  // With a basePath that is unknown, a foreign first segment may be just that.
  const isForApp =
    (policy.isForApp === true && (isCertain || policy.basePath === 'added' || kind === 'fetch')) ||
    (based !== undefined && kind !== 'request');
  const unprefixed = manifest.splitLocale(path)?.path ?? path;
  if (!isForApp && fault.problem !== 'basePath' && !isMeantForApp(unprefixed, manifest))
    return undefined;
  return withClosest(
    fault,
    fault.closest && withPrefix(based?.basePath ?? '', fault.closest),
    located,
  );
}

const PARAMETER = /\/?:\w+(?:\([^)]*\))?[*?]|:\w+(?:\([^)]*\))?\+?/g;

/** A destination's parameters are holes, and go back into its correction. */
function checkDestination(url: string, manifest: Manifest, options: CheckOptions): AddressFault {
  const parameters = url.match(PARAMETER) ?? [];
  const withHoles = url.replace(PARAMETER, (parameter) =>
    /[*?+]$/.test(parameter) ? HOLE : SEGMENT_HOLE,
  );
  const located = locate({ url: withHoles }, undefined);
  const fault = located && checkLocated(located, { kind: 'destination', url }, manifest, options);
  if (!fault?.closest) return fault;
  // The entry's own source is served, but it would then lead to itself.
  const { path } = splitUrl(fault.closest);
  const loops = manifest.config.routes.some(
    ({ source, destination }) =>
      destination === url && source.mayMatch(path) && !mayMatch(manifest.trie, path),
  );
  if (loops) return { ...fault, closest: undefined };
  const parts = fault.closest.split(ANY_HOLE);
  const closest = parts.map((part, index) => part + (parameters[index] ?? '')).join('');
  return { ...fault, closest: parts.length === parameters.length + 1 ? closest : undefined };
}

const HOST = /^(?:www\.[\w.-]+|[\w-]+(?:\.[\w-]+)*\.(?:com|org|net|io|dev|app|ai|co))(?:[/?#]|$)/;

/** A host without a scheme is a relative path to the browser. */
export const checkScheme = (url: string): Fault<'missingScheme'> | undefined =>
  HOST.test(url) ? { problem: 'missingScheme', closest: `https://${url}` } : undefined;

export function checkAddress(
  address: Address,
  manifest: Manifest,
  options: CheckOptions,
): AddressFault {
  const { kind, url } = address;
  if (kind === 'destination') return checkDestination(url, manifest, options);
  const located = locate({ url }, undefined);
  if (!located) return kind === 'address' && !address.base ? checkScheme(url) : undefined;
  // The server redirects repeated slashes away.
  return located.path.includes('//')
    ? undefined
    : checkLocated(located, address, manifest, options);
}
