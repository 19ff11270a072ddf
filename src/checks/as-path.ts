import { hasHole } from '../holes';
import type { Manifest } from '../manifest/manifest';
import { isPattern } from '../routes/pattern';
import { looksLikeFile, splitUrl, withoutTrailingSlash } from '../routes/url';
import type { CheckOptions, Fault } from './fault';
import { checkServed } from './served';

export type AsPathProblem =
  'unserved' | 'probablyUnserved' | 'extraPart' | 'missingSlash' | 'notEncoded' | 'patternForUrl';

/** What a browser escapes in an address. Holes and halves of a character are left out. */
const UNSAFE = /[ "<>\u0080-\uD7FF\uE000-\uFDCF\uFDD1-\uFFFD\u{10000}-\u{10FFFF}]+/gu;

/** A path with the trailing slash that the router would give it. */
export function withSlashAsConfigured(path: string, { config }: Manifest): string {
  if (config.trailingSlash === undefined || path === '/' || hasHole(path.slice(-1))) return path;
  const bare = withoutTrailingSlash(path);
  if (!config.trailingSlash) return bare;
  // A hole in the last segment may make it look like a file.
  if (hasHole(bare.slice(bare.lastIndexOf('/')))) return path;
  return looksLikeFile(bare) ? bare : `${bare}/`;
}

/** Whether `router.asPath`, cut off at the first of the characters `cutAt`, can ever equal a text. */
export function checkAsPath(
  text: string,
  cutAt: string,
  manifest: Manifest,
  options: CheckOptions,
): Fault<AsPathProblem> | undefined {
  const { path: written, suffix } = splitUrl(text);
  if (isPattern(written)) return { problem: 'patternForUrl' };
  const rooted = /^(?!\/)|\/\//.test(written) ? `/${written}`.replace(/\/+/g, '/') : written;
  const localized = manifest.splitLocale(rooted);
  const path = localized?.path ?? rooted;
  const isCut = suffix !== '' && cutAt.includes(suffix.charAt(0));
  const respell = (meant: string): string =>
    withSlashAsConfigured(meant, manifest) + (isCut ? '' : suffix);
  const extraPart = (
    part: string,
    meant: string | undefined,
    isRespelling = true,
  ): Fault<AsPathProblem> => ({
    problem: 'extraPart',
    data: { part },
    closest: meant && respell(meant),
    isRespelling,
  });

  const fault = checkServed(path, manifest);
  if (fault?.problem === 'basePath') {
    const meant = fault.closest && (manifest.splitLocale(fault.closest)?.path ?? fault.closest);
    return extraPart('the basePath', meant, fault.isRespelling === true);
  }
  if (localized || fault?.problem === 'takesNoLocale')
    return extraPart('a locale prefix', fault ? fault.closest : path, !fault);
  if (fault) {
    const closest = fault.closest && respell(fault.closest);
    return options.warnOnUnknownPaths
      ? { problem: fault.problem, data: fault.data, closest, isForeign: fault.isForeign }
      : undefined;
  }
  if (written.includes('//')) return extraPart('repeated slashes', path);
  if (rooted !== written) return { problem: 'unserved', closest: respell(path) };
  if (isCut) return extraPart(suffix.startsWith('#') ? 'a hash' : 'a query', path);
  const spelt = withSlashAsConfigured(path, manifest);
  if (spelt === path) {
    const encoded = text.replace(UNSAFE, encodeURI);
    return encoded === text
      ? undefined
      : { problem: 'notEncoded', closest: encoded, isRespelling: true };
  }
  if (spelt.length < path.length) return extraPart('a trailing slash', path);
  return { problem: 'missingSlash', closest: respell(path), isRespelling: true };
}
