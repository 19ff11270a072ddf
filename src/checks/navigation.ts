import { ANY_HOLE } from '../holes';
import type { Manifest } from '../manifest/manifest';
import { closestFit } from '../routes/closest';
import { mayMatch } from '../routes/hole-match';
import { isPattern, parametersOf, shapeOf } from '../routes/pattern';
import { trieOf } from '../routes/trie';
import { splitUrl, withPrefix } from '../routes/url';
import type { RoutingKind } from '../sites/site';
import { checkAddress, checkScheme, type AddressProblem } from './address';
import { checkSlip } from './parameter-slip';
import { isUnserved, type CheckOptions, type Fault } from './fault';
import { closestPattern } from './pathname';
import { checkServed, isBelowPrefix, splitBasePath } from './served';
import { locate, missingParameters, withClosest, type Located, type Target } from './target';

export type NavigationProblem =
  | AddressProblem
  | 'noSuchPattern'
  | 'missingParams'
  | 'droppedParams'
  | 'asIsPattern'
  | 'asMismatch'
  | 'suffixInPathname'
  | 'repeatedSlashes'
  | 'protocolRelative'
  | 'asPathAsPathname'
  | 'twoLocales';

export interface Navigation {
  readonly kind: RoutingKind;
  readonly href?: Target;
  readonly as?: Target | 'unknown';
  /** The page that the code runs on. Only a relative target needs it. */
  readonly page?: string;
  /** The `locale` of a link. */
  readonly linkLocale?: string;
  /** The target is an address for the server, which does not collapse a leading `//`. */
  readonly isAbsoluteOnly?: boolean;
}

export interface NavigationFault extends Fault<NavigationProblem> {
  /** The fault lies in `as`, and not in `href`. */
  readonly inAs?: boolean;
}

/** Mistakes in how a target is written, whatever it names. */
function checkForm(target: Target, located: Located): NavigationFault | undefined {
  const { written, suffix } = located;
  if (target.query && /^[?#]/.test(suffix)) return { problem: 'suffixInPathname' };
  if (!/\/\/|\\/.test(written)) return undefined;
  return {
    problem: 'repeatedSlashes',
    closest: written.replace(/[/\\]+/g, '/') + suffix,
    isRespelling: true,
  };
}

function checkUrl(located: Located, manifest: Manifest): NavigationFault | undefined {
  const fault = checkServed(located.path, manifest) ?? checkSlip(located.path, manifest);
  if (!fault) return undefined;
  const rooted = `/${located.written}`;
  const lacksSlash = !/^[/.]/.test(located.written) && manifest.match(rooted) !== undefined;
  return lacksSlash
    ? { ...fault, isForeign: false, closest: rooted + located.suffix }
    : withClosest(fault, fault.closest, located);
}

function checkPatternExists(
  located: Located,
  mustBePage: boolean,
  manifest: Manifest,
  options: CheckOptions,
): NavigationFault | undefined {
  const { prefix = '', path = located.path } = manifest.splitLocale(located.path) ?? {};
  const unprefixed = manifest.splitLocale(path, true)?.path ?? path;
  if (manifest.mayBePathname(path) || manifest.mayBePathname(unprefixed)) return undefined;
  if (
    manifest.otherRoutes
      .prefixesFor(shapeOf(path))
      .some((each) => manifest.mayBePathname(withPrefix(each, path)))
  )
    return undefined;
  const based = splitBasePath(path, manifest);
  if (based && manifest.mayBePathname(based.rest)) {
    if (manifest.config.isBasePathManual) return undefined;
    return withClosest(
      { problem: 'basePath', data: { basePath: based.basePath }, isRespelling: true },
      based.rest,
      located,
    );
  }
  const closest = closestPattern(path, manifest);
  const own = manifest.match(path);
  if (own && own.kind !== 'page' && (!mustBePage || own.pattern === path)) return undefined;
  // With other parameter names than the page's, Next.js gets there only by reloading the document.
  const isMisnamed = own?.kind === 'page' || (closest?.slips === 0 && isPattern(path));
  if (!isMisnamed && !mustBePage) {
    const shape = shapeOf(path);
    const isServedOtherwise =
      manifest.otherRoutes.mayServe(shape) ||
      mayMatch(manifest.trie, shape, ({ kind }) => kind !== 'page');
    const isUnproven = !checkServed(shape, manifest) && !mayMatch(manifest.trie, shape);
    if (isServedOtherwise || isUnproven || !options.warnOnUnknownPaths) return undefined;
  }
  const effect =
    isMisnamed && !mustBePage
      ? 'the router loads the whole page anew to get there'
      : 'the router cannot go there';
  return withClosest(
    { problem: 'noSuchPattern', data: { effect } },
    closest && withPrefix(prefix, closest.path),
    located,
  );
}

function checkFilled(target: Target, located: Located): NavigationFault | undefined {
  const missing = missingParameters(located.path, target);
  if (missing.length === 0) return undefined;
  const data = { pattern: located.path, names: missing.map((name) => `'${name}'`).join(', ') };
  return { problem: located.written === '' ? 'droppedParams' : 'missingParams', data };
}

/** `unfilled` is the href's pattern when only `as` can fill it. */
function checkAs(
  target: Target,
  located: Located,
  unfilled: string | undefined,
  manifest: Manifest,
): NavigationFault | undefined {
  const form = checkForm(target, located);
  if (form) return form;
  if (isPattern(located.path)) return { problem: 'asIsPattern' };
  const fault = checkUrl(located, manifest);
  if (unfilled === undefined || fault?.problem === 'basePath') return fault;

  const pattern = manifest.splitLocale(unfilled)?.path ?? unfilled;
  const { prefix = '', path = located.path } = manifest.splitLocale(located.path, true) ?? {};
  const trie = trieOf(pattern);
  if (mayMatch(trie, path) || mayMatch(trie, located.path)) return undefined;
  // Middleware decides for itself which page an address shows.
  if (!fault && (manifest.otherRoutes.middlewareRouteFor(path) ?? isBelowPrefix(pattern, manifest)))
    return undefined;
  const closest = closestFit(pattern, path);
  return withClosest(
    { problem: 'asMismatch', data: { pattern } },
    closest && withPrefix(prefix, closest),
    located,
  );
}

function checkHref(
  navigation: Navigation,
  href: Target,
  located: Located,
  manifest: Manifest,
  options: CheckOptions,
): NavigationFault | undefined {
  const { kind } = navigation;
  const form = checkForm(href, located);
  if (form) return form;
  if (kind === 'unbased') return checkAddress({ kind, url: href.url }, manifest, options);
  if (kind === 'literal' && isPattern(located.path)) return { problem: 'patternAsUrl' };
  const readsPattern = kind === 'pattern' || (kind !== 'url' && isPattern(located.path));
  return readsPattern
    ? checkPatternExists(located, kind === 'pattern', manifest, options)
    : checkUrl(located, manifest);
}

/** Mistakes that show before it is known where a target leads. */
function checkWritten(
  { kind, href, as, linkLocale, isAbsoluteOnly }: Navigation,
  manifest: Manifest,
): NavigationFault | undefined {
  if (!href || (kind !== 'navigate' && kind !== 'prefetch') || isAbsoluteOnly) return undefined;
  if (href.isAsPath) return as ? undefined : { problem: 'asPathAsPathname' };
  if (href.url.startsWith('//')) {
    const hasHost = /^\/\/[^/?#]*\./.test(href.url.split(ANY_HOLE).join('.'));
    const closest = hasHost ? `https:${href.url}` : href.url.replace(/^\/+/, '/');
    return {
      problem: hasHost ? 'protocolRelative' : 'repeatedSlashes',
      closest,
      isRespelling: true,
    };
  }
  const scheme = href.query ? undefined : checkScheme(href.url);
  if (scheme) return scheme;
  const own =
    as || linkLocale === undefined
      ? undefined
      : manifest.splitLocale(splitUrl(href.url).path)?.prefix;
  const isAdded =
    linkLocale !== undefined &&
    manifest.isLocale(linkLocale) &&
    linkLocale !== manifest.config.defaultLocale;
  if (own === undefined || !isAdded || own.toLowerCase() === `/${linkLocale.toLowerCase()}`)
    return undefined;
  return {
    problem: 'twoLocales',
    data: { locale: linkLocale },
    closest: href.url.slice(own.length).replace(/^(?!\/)/, '/'),
  };
}

export function checkNavigation(
  navigation: Navigation,
  manifest: Manifest,
  options: CheckOptions,
): NavigationFault | undefined {
  const { kind, href, as } = navigation;
  const wanted = (fault: NavigationFault | undefined): NavigationFault | undefined =>
    options.warnOnUnknownPaths || !isUnserved(fault) ? fault : undefined;

  const written = checkWritten(navigation, manifest);
  if (written) return written;
  const located = href && locate(href, navigation.page);
  const hrefFault =
    href && located && wanted(checkHref(navigation, href, located, manifest, options));
  if (hrefFault) return hrefFault;

  const fills = kind === 'navigate' || kind === 'prefetch';
  const unfilled =
    fills && href && located && parametersOf(located.path).length > 0
      ? checkFilled(href, located)
      : undefined;
  const shown = as && as !== 'unknown' ? locate(as, undefined) : undefined;
  if (!as || (shown && shown.path === located?.path && isPattern(shown.path))) {
    // On a tenant's page the router fills nothing, and goes by the address.
    return kind === 'navigate' && unfilled && !isBelowPrefix(located?.path ?? '', manifest)
      ? unfilled
      : undefined;
  }
  if (as === 'unknown' || !shown) return undefined;
  const fault = wanted(checkAs(as, shown, unfilled && located?.path, manifest));
  return fault && { ...fault, inAs: true };
}
