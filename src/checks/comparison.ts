import { HOLE, hasHole, knownEnd, knownParts, knownStart } from '../holes';
import type { Manifest } from '../manifest/manifest';
import { closestFragment, type Search } from '../routes/fragment';
import { isPattern } from '../routes/pattern';
import { isWithinLimits, splitUrl, withoutTrailingSlash } from '../routes/url';
import type { ComparisonSite } from '../sites/site';
import { checkAsPath, type AsPathProblem } from './as-path';
import { isMeantForApp, startsLikeOwn } from './evidence';
import { isUnserved, type CheckOptions, type Fault } from './fault';
import { checkPathname, type PathnameProblem } from './pathname';
import { checkServed, closestUrl, splitBasePath } from './served';

export type ComparisonProblem = PathnameProblem | AsPathProblem | 'neverFound';

export interface Compared {
  readonly holds: ComparisonSite['holds'];
  /** The characters at which a URL was cut off, as by `split('?')[0]`. */
  readonly cutAt: string;
  readonly operation: 'equals' | Search;
}

const VERBS: Record<Search, string> = {
  startsWith: 'starts with',
  endsWith: 'ends with',
  includes: 'contains',
};

const neverFound = (
  search: Search,
  closest?: string,
  isRespelling?: boolean,
): Fault<'neverFound'> => ({
  problem: 'neverFound',
  data: { verb: VERBS[search] },
  closest,
  isRespelling,
});

function isInPathname(text: string, search: Search, manifest: Manifest): boolean {
  const parts = {
    startsWith: [knownStart(text)],
    endsWith: [knownEnd(text)],
    includes: knownParts(text),
  }[search];
  for (const pathname of manifest.pathnames)
    if (parts.every((part) => pathname[search](part))) return true;
  return false;
}

function searchPathname(
  text: string,
  search: Search,
  manifest: Manifest,
): Fault<'neverFound'> | undefined {
  // Text without a letter, such as `[`, tests the kind of route and names none.
  if (isInPathname(text, search, manifest) || !/\w/.test(text)) return undefined;
  const generated = manifest.otherRoutes.generatedPages();
  const mayBeGenerated =
    search === 'startsWith'
      ? [text, `${text}0`].some((each) => generated?.has(each))
      : generated?.rules.length;
  if (mayBeGenerated) return undefined;
  const respellings = [
    withoutTrailingSlash(text),
    splitBasePath(text, manifest)?.rest,
    manifest.splitLocale(text)?.path,
    search === 'startsWith' ? `/${text}` : undefined,
  ];
  const respelt = respellings.find(
    (each) => each && each !== '/' && isInPathname(each, search, manifest),
  );
  if (respelt) return neverFound(search, respelt, true);
  const closest = closestFragment(manifest.pathnames, text, search, false);
  return neverFound(
    search,
    closest && isInPathname(closest, search, manifest) ? closest : undefined,
  );
}

/** Only the start of `asPath` is bound: its query and hash may end with or contain anything. */
function searchAsPath(
  text: string,
  cutAt: string,
  manifest: Manifest,
  options: CheckOptions,
): Fault<ComparisonProblem> | undefined {
  const { path, suffix } = splitUrl(text);
  if (suffix !== '' || isPattern(path)) return checkAsPath(text, cutAt, manifest, options);
  const mayStart = (start: string): boolean =>
    start.startsWith('/') && !checkServed(start + HOLE, manifest);
  const startsWithout = (part: string, rest: string): Fault<'extraPart'> => {
    const closest = rest !== '/' && mayStart(rest) ? rest : undefined;
    return { problem: 'extraPart', data: { part }, closest, isRespelling: true };
  };
  // A locale with no slash behind it may be the start of a longer name.
  const localized = text.lastIndexOf('/') > 0 ? manifest.splitLocale(text) : undefined;
  if (localized) return startsWithout('a locale prefix', localized.path);
  if (mayStart(text)) return undefined;
  const based = splitBasePath(text, manifest);
  if (based) return startsWithout('the basePath', based.rest);
  if (!options.warnOnUnknownPaths) return undefined;
  const patterns = manifest.routes.map(({ pattern }) => pattern);
  const closest = [`/${text}`, closestFragment(patterns, text, 'startsWith', true)].find(
    (each) => each && mayStart(each),
  );
  return neverFound('startsWith', closest);
}

/** Only a query could hold a path that no URL has, and no menu means that. */
function searchInUrl(
  text: string,
  manifest: Manifest,
  options: CheckOptions,
): Fault<'neverFound'> | undefined {
  const isOwnPath = /^(?:\/[\w-]+){2,}\/?$/.test(text) && startsLikeOwn(text, manifest);
  if (!isOwnPath || !options.warnOnUnknownPaths || isInPathname(text, 'includes', manifest))
    return undefined;
  const fault = checkServed(text + HOLE, manifest);
  if (fault?.problem !== 'unserved' || manifest.mayServe(`/${HOLE}${text}${HOLE}`))
    return undefined;
  return neverFound('includes', closestUrl(text, manifest)?.path);
}

/** The address bar has the basePath and the locale, and the code may run in another zone too. */
function checkAddressBar(
  text: string,
  { operation }: Compared,
  manifest: Manifest,
  options: CheckOptions,
): Fault<ComparisonProblem> | undefined {
  if (operation === 'endsWith' || operation === 'includes' || !text.startsWith('/'))
    return undefined;
  if (isPattern(text)) return { problem: 'patternForUrl' };
  const { basePath = '', rest = text } = splitBasePath(text, manifest) ?? {};
  const fault = checkServed(operation === 'equals' ? rest : rest + HOLE, manifest);
  const isMeant = options.warnOnUnknownPaths && isUnserved(fault) && isMeantForApp(rest, manifest);
  if (!fault || !isMeant) return undefined;
  if (operation === 'startsWith') return neverFound(operation);
  const problem = fault.problem === 'unserved' ? 'unserved' : 'probablyUnserved';
  return { problem, data: fault.data, closest: fault.closest && basePath + fault.closest };
}

export function checkComparison(
  text: string,
  compared: Compared,
  manifest: Manifest,
  options: CheckOptions,
): Fault<ComparisonProblem> | undefined {
  const { holds, cutAt, operation } = compared;
  if (holds === 'pattern' && manifest.pathnames.has(text)) return undefined;
  // An empty string stands for "no route yet".
  if (text === '' || holds === 'request' || !isWithinLimits(text)) return undefined;
  if (holds === 'address') return checkAddressBar(text, compared, manifest, options);
  if (holds === 'anything') {
    const isKnown =
      !isPattern(text) || manifest.routes.some(({ pattern }) => pattern.includes(text));
    const fault = isKnown ? undefined : checkPathname(text, manifest);
    return fault?.problem === 'noSuchPage' ? fault : undefined;
  }
  const startsUnknown = hasHole(text.charAt(0));
  if (operation === 'equals') {
    if (startsUnknown) return undefined;
    return holds === 'pattern'
      ? checkPathname(text, manifest)
      : checkAsPath(text, cutAt, manifest, options);
  }
  if (holds === 'pattern') return searchPathname(text, operation, manifest);
  if (operation === 'includes') return searchInUrl(text, manifest, options);
  return operation === 'startsWith' && !startsUnknown
    ? searchAsPath(text, cutAt, manifest, options)
    : undefined;
}

const UNSERVED = new Set<ComparisonProblem>(['unserved', 'probablyUnserved', 'neverFound']);

/** Whether `asPath` can hold a text after all, on the page that the code runs on. */
export function isPossibleOnPage(
  { problem }: Fault<ComparisonProblem>,
  text: string,
  page: string,
): boolean {
  // Until a prerendered page is ready, `asPath` is its pattern.
  if (problem === 'patternForUrl')
    return page.startsWith(withoutTrailingSlash(splitUrl(text).path));
  // On these pages it is the address that nothing served.
  return UNSERVED.has(problem) && (page === '/404' || page === '/_error');
}

/** A link's fallback or its external address, which an active-link test is meant to fail on. */
export const isNoRoute = (text: string): boolean => /^(?:#|\/\/|[a-z]+:)/i.test(text);

/** A dead spelling beside its live twin does no harm, and a typo beside its correction needs another. */
export function besideTexts<F extends Fault>(fault: F, texts: readonly string[]): F | undefined {
  if (fault.closest === undefined || !texts.includes(fault.closest)) return fault;
  return fault.isRespelling ? undefined : { ...fault, closest: undefined };
}
