// Addresses and requests that do not go through the router. None fills a pattern.
import type { Manifest } from '../manifest/manifest';
import { isPattern, shapeOf } from '../routes/pattern';
import { withPrefix } from '../routes/url';
import type { AddressKind } from '../sites/site';
import {
  hasOwnApi,
  isMeantForApp,
  isSlip,
  isUnderApi,
  namesNotFound,
  startsLikeOwn,
} from './evidence';
import { isUnserved, type CheckOptions, type Fault } from './fault';
import { checkSlip } from './parameter-slip';
import {
  checkServed,
  hasRoutesBelow,
  splitBasePath,
  splitLocale,
  type ServedProblem,
} from './served';
import { locate, withClosest, type Located, type Target } from './target';

export type AddressProblem =
  | ServedProblem
  | 'probableSlip'
  | 'basePathMissing'
  | 'patternAsUrl'
  | 'missingScheme'
  | 'missingOrigin'
  | 'missingRoot'
  | 'unservedKey'
  | 'redirectLoop'
  | 'matcherFitsNothing'
  | 'matcherHasBrackets';

export type AddressFault = Fault<AddressProblem> | undefined;

interface Policy {
  /** Whether the basePath is added for it, must be spelt out, or may be either. */
  readonly basePath: 'added' | 'spelt' | 'either';
  /** It cannot be meant for another zone or host, so no more evidence is needed. */
  readonly isForApp?: boolean;
}

const POLICIES: Record<
  Exclude<AddressKind, 'redirect' | 'absolute' | 'serverFetch' | 'matcher' | 'key'> | 'unbased',
  Policy
> = {
  address: { basePath: 'spelt' },
  based: { basePath: 'added' },
  component: { basePath: 'either' },
  callback: { basePath: 'spelt', isForApp: true },
  destination: { basePath: 'added', isForApp: true },
  unbased: { basePath: 'spelt', isForApp: true },
  fetch: { basePath: 'spelt', isForApp: true },
  request: { basePath: 'either' },
  ownRequest: { basePath: 'either', isForApp: true },
  revalidate: { basePath: 'either', isForApp: true },
};

export interface Address {
  readonly kind: keyof typeof POLICIES;
  readonly url: string;
  readonly base?: Target['base'];
  /** The page that shows it. Only a relative URL needs it. */
  readonly page?: string;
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
  const isServedOutside = manifest.otherRoutes
    .customRoutes()
    .some(({ outsideBasePath, source }) => outsideBasePath && source.mayMatch(path));
  if (isServedOutside) return undefined;
  const isOwn = /^\/[^[]/.test(
    (manifest.match(path) ?? manifest.otherRoutes.fileAt(path))?.pattern ?? '',
  );
  if (isOwn)
    return withClosest(
      { problem: 'basePathMissing', data: { basePath } },
      basePath + path,
      located,
    );
  const fault = checkServed(path, manifest);
  return fault?.closest && isUnserved(fault) && isSlip(path, manifest)
    ? withClosest(fault, basePath + fault.closest, located)
    : undefined;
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
  const unprefixed = splitLocale(path, manifest)?.path ?? path;
  const isRequest = kind === 'fetch' || kind === 'request' || kind === 'ownRequest';
  if (isRequest && !(isUnderApi(unprefixed) && hasOwnApi(manifest))) return undefined;
  const [basePath = '', other] = manifest.config.basePaths;
  const isCertain = manifest.knows('basePath') && other === undefined;
  if (!based && policy.basePath === 'spelt' && isCertain && basePath !== '')
    return checkWithoutBasePath(located, basePath, manifest);
  if (isPattern(path))
    return (kind === 'address' || kind === 'revalidate') && manifest.pathnames.has(path)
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
  if (
    !isForApp &&
    !fault.isRespelling &&
    fault.problem !== 'basePath' &&
    !isMeantForApp(unprefixed, manifest)
  )
    return undefined;
  return withClosest(
    fault,
    fault.closest && withPrefix(based?.basePath ?? '', fault.closest),
    located,
  );
}

const HOST = /^(?:www\.[\w.-]+|[\w-]+(?:\.[\w-]+)*\.(?:com|org|net|io|dev|app|ai|co))(?:[/?#]|$)/;

/** A host without a scheme is a relative path to the browser. */
export const checkScheme = (url: string): Fault<'missingScheme'> | undefined =>
  HOST.test(url) ? { problem: 'missingScheme', closest: `https://${url}` } : undefined;

/** The browser resolves a relative URL against the page's address. It is a fault if it was meant from the root. */
function checkRelative(address: Address, manifest: Manifest, options: CheckOptions): AddressFault {
  const { url, page } = address;
  const { trailingSlash } = manifest.config;
  if (page === undefined || page.includes('...') || trailingSlash === undefined || !/^\w/.test(url))
    return undefined;
  const located = locate({ url }, shapeOf(page).replace(/(?<=[^/])$/, trailingSlash ? '/' : ''));
  const rooted = locate({ url: `/${url}` }, undefined);
  if (!located || !rooted || manifest.mayServe(located.path)) return undefined;
  const fromRoot = manifest.mayServe(rooted.path);
  const fault = fromRoot
    ? undefined
    : checkLocated(
        rooted,
        { ...address, kind: address.kind === 'fetch' ? 'request' : 'component' },
        manifest,
        options,
      );
  if (!options.warnOnUnknownPaths || !(fault ?? (fromRoot && startsLikeOwn(rooted.path, manifest))))
    return undefined;
  const [basePath = ''] =
    POLICIES[address.kind].basePath === 'added' ? [] : manifest.config.basePaths;
  const meant = fault ? fault.closest : `/${url}`;
  return { problem: 'unserved', closest: meant && basePath + meant };
}

export function checkAddress(
  address: Address,
  manifest: Manifest,
  options: CheckOptions,
): AddressFault {
  const { kind, url } = address;
  const located = locate({ url }, undefined);
  if (!located && address.base) return undefined;
  if (!located && kind === 'revalidate')
    return /^\w[^:]*$/.test(url) ? { problem: 'missingRoot', closest: `/${url}` } : undefined;
  if (!located)
    return (
      (kind === 'address' ? checkScheme(url) : undefined) ??
      checkRelative(address, manifest, options)
    );
  // The server redirects repeated slashes away.
  return located.path.includes('//')
    ? undefined
    : checkLocated(located, address, manifest, options);
}
