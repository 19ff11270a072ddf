import { hasHole } from '../holes';
import type { Manifest } from '../manifest/manifest';
import { closestFit } from '../routes/closest';
import { mayMatch } from '../routes/hole-match';
import { parametersOf } from '../routes/pattern';
import { slips } from '../routes/spelling';
import { trieOf } from '../routes/trie';
import { isWithinLimits, withPrefix } from '../routes/url';
import type { Fault } from './fault';
import { splitBasePath } from './served';

export type ParamsProblem =
  | 'unknownQueryKey'
  | 'unknownParam'
  | 'missingParam'
  | 'wrongParamType'
  | 'strayKeys'
  | 'foreignPath';

export const parameterNames = (page: string): string[] =>
  parametersOf(page).map(({ name }) => name);

/** Whether a string that getStaticPaths returns belongs to its page. */
export function checkStaticPath(
  text: string,
  page: string,
  manifest: Manifest,
): Fault<'foreignPath'> | undefined {
  if (text === '' || hasHole(text.charAt(0)) || !isWithinLimits(text)) return undefined;
  const fits = (path: string): boolean => mayMatch(trieOf(page), path);
  const rooted = text.startsWith('/') ? text : `/${text}`;
  const localized = manifest.splitLocale(rooted, true);
  if (rooted === text && (fits(text) || (localized && fits(localized.path)))) return undefined;

  const { prefix = '', path = rooted } = localized ?? {};
  const folder = page.slice(0, page.indexOf('/['));
  const candidates = [path, splitBasePath(path, manifest)?.rest, closestFit(page, path)];
  // A bare value, as in `['a']` or `['/a']` for `/posts/[id]`, only lacks the folder.
  if (path.lastIndexOf('/') === 0) candidates.push(folder + path);
  const closest = candidates.find((each) => each !== undefined && fits(each));
  return {
    problem: 'foreignPath',
    data: { page },
    closest: closest && withPrefix(prefix, closest),
  };
}

/** Keys that belong beside `params`. One of these inside it is misplaced, and not a parameter's old name. */
const CONTEXT_KEYS = new Set([
  'locale',
  'locales',
  'defaultLocale',
  'query',
  'preview',
  'req',
  'res',
]);

/** The parameter that a stray key stands for: the one it is a slip of, or the only one that is left over. */
function parameterMeantBy(key: string, keys: readonly string[], page: string): string | undefined {
  const names = parameterNames(page);
  const unused = names.filter((name) => !keys.includes(name));
  const strays = new Set(keys.filter((each) => !names.includes(each)));
  const isOnlyPair = unused.length === 1 && strays.size === 1 && !CONTEXT_KEYS.has(key);
  return (
    [...unused, ...names].find((name) => slips(key, name) < Infinity) ??
    (isOnlyPair ? unused[0] : undefined)
  );
}

/** Whether a page has a parameter that its code reads, beside the other `keys`. */
export function checkParamRead(
  key: string,
  keys: readonly string[],
  page: string,
): Fault<'unknownParam'> | undefined {
  return parameterNames(page).includes(key)
    ? undefined
    : { problem: 'unknownParam', data: { key, page }, closest: parameterMeantBy(key, keys, page) };
}

/** A query may hold any key. But one that is a typo of a parameter which is never read was meant as that. */
export function checkQueryRead(
  key: string,
  keys: readonly string[],
  page: string,
): Fault<'unknownQueryKey'> | undefined {
  const names = parameterNames(page);
  const closest = names.find((name) => !keys.includes(name) && slips(key, name) < 1.5);
  return closest && !names.includes(key)
    ? { problem: 'unknownQueryKey', data: { key, page }, closest }
    : undefined;
}

export type ParamType = 'string' | 'array' | 'nothing' | 'other' | 'unknown';

export interface ParamsFault extends Fault<'missingParam' | 'wrongParamType'> {
  /** The key that is at fault, if one is. `closest` is what it should be called. */
  readonly key?: string;
}

const quote = (names: readonly string[]): string => names.map((name) => `'${name}'`).join(', ');

/** Whether the build accepts a `params` object of getStaticPaths, given each key's type. */
export function checkStaticParams(
  types: ReadonlyMap<string, ParamType>,
  page: string,
): ParamsFault | undefined {
  const keys = [...types.keys()];
  const missing = parameterNames(page).filter((name) => !types.has(name));
  if (missing.length > 0) {
    const key = keys.find(
      (each) =>
        missing.length === 1 &&
        !parameterNames(page).includes(each) &&
        parameterMeantBy(each, keys, page) === missing[0],
    );
    return {
      problem: 'missingParam',
      data: { names: quote(missing), page },
      key,
      closest: key && missing[0],
    };
  }
  for (const { name, catchAll, optional } of parametersOf(page)) {
    const type = types.get(name);
    const expected = catchAll ? 'array' : 'string';
    if (type === expected || type === 'unknown' || (optional && type === 'nothing')) continue;
    const data = { key: name, page, expected: catchAll ? 'an array of strings' : 'a string' };
    return { problem: 'wrongParamType', data, key: name };
  }
  return undefined;
}

/** An entry of `paths` may hold `params` and `locale`, and nothing else. */
export function checkStaticEntry(keys: readonly string[]): Fault<'strayKeys'> | undefined {
  const strays = keys.filter((key) => key !== 'params' && key !== 'locale');
  return strays.length > 0 ? { problem: 'strayKeys', data: { names: quote(strays) } } : undefined;
}
