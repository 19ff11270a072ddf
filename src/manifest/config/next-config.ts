import type { MarkdownPages } from '../../libraries/library';
import type { Disk } from '../../modules/disk';
import { parseModule } from '../../modules/loader';
import { containsName } from '../../syntax/walk';
import { isUnset, itemsOf, knownText, singlesOf, type Single } from '../../values';
import { DEFAULT_EXTENSIONS } from '../files/page-files';
import { pathsMentionedIn, placeOf } from '../place';
import { customRoute, type ConfigKey, type CustomRoute, type Unread } from '../route';
import { ConfigValues, unreadValue } from './config-values';
import { readCustomRoutes } from './custom-routes';

/** What next.config says. Each list is the union over its branches; `unread` tells which are partial. */
export interface NextConfig {
  readonly basePaths: readonly string[];
  readonly locales: readonly string[];
  readonly defaultLocale?: string;
  /** Each of `i18n.domains` has a default locale of its own. */
  readonly hasDomains?: boolean;
  /** `manualClientBasePath`: the router does not add the basePath. */
  readonly isBasePathManual?: boolean;
  /** `output: 'export'`, on some branch. */
  readonly isExported?: boolean;
  /** Undefined when it varies, or when Next.js is told to leave slashes alone. */
  readonly trailingSlash: boolean | undefined;
  /** What next/image does with a `src`. A `loader`, which is assumed when in doubt, may fetch it anywhere. */
  readonly images: 'optimized' | 'unoptimized' | 'loader';
  readonly pageExtensions: readonly string[];
  /** Absent where Markdown is left to MDX or Markdoc, which add nothing to a link. */
  readonly markdown?: MarkdownPages;
  /** It has remark or rehype plugins, which may change the links in Markdown. */
  readonly hasMarkdownPlugins?: boolean;
  readonly routes: readonly CustomRoute[];
  readonly unread: readonly Unread[];
}

export const DEFAULT_CONFIG: NextConfig = {
  basePaths: [''],
  locales: [],
  trailingSlash: false,
  images: 'optimized',
  pageExtensions: DEFAULT_EXTENSIONS,
  routes: [],
  unread: [],
};

const KEYS: readonly ConfigKey[] = [
  'basePath',
  'i18n',
  'trailingSlash',
  'pageExtensions',
  'rewrites',
  'redirects',
];

export const unknownConfig = (cause: Omit<Unread, 'key'>): NextConfig => ({
  ...DEFAULT_CONFIG,
  basePaths: [],
  trailingSlash: undefined,
  images: 'loader',
  unread: KEYS.map((key) => ({ key, ...cause })),
});

function imagesOf(values: ConfigValues): NextConfig['images'] {
  const maySet = (name: string): boolean =>
    values
      .get('images')
      .flatMap((single) => values.member(single, name))
      .some((single) => !isUnset(single) && knownText(single) !== 'default');
  if (maySet('loader') || maySet('loaderFile')) return 'loader';
  return maySet('unoptimized') ? 'unoptimized' : 'optimized';
}

function interpret(values: ConfigValues): NextConfig {
  const { routes, unread } = readCustomRoutes(values);
  const texts = (
    key: ConfigKey,
    singles: readonly Single[],
    whenUnset: readonly string[],
  ): string[] => {
    const found = singles.flatMap((single) => {
      const text = knownText(single);
      if (text === undefined && !isUnset(single)) unread.push(unreadValue(key, single));
      return text ?? (isUnset(single) ? whenUnset : []);
    });
    return [...new Set(found)];
  };
  const lists = (
    key: ConfigKey,
    singles: readonly Single[],
    whenUnset: readonly string[],
  ): string[] => {
    const found = singles.flatMap((single) =>
      single.kind === 'list'
        ? texts(key, itemsOf(single).flatMap(singlesOf), [])
        : texts(key, [single], whenUnset),
    );
    return [...new Set(found)];
  };
  const flag = (singles: readonly Single[]): boolean | undefined => {
    const answers = singles.map((single) => {
      if (single.kind === 'primitive' || isUnset(single)) return !isUnset(single);
      unread.push(unreadValue('trailingSlash', single));
      return undefined;
    });
    return new Set(answers).size === 1 ? answers[0] : undefined;
  };
  const mayBeSet = (singles: readonly Single[]): boolean =>
    singles.some((single) => single.kind !== 'unknown' && !isUnset(single));
  const experimental = (name: string): Single[] =>
    values.get('experimental').flatMap((single) => values.member(single, name));
  const i18n = (name: string): Single[] =>
    values.get('i18n').flatMap((single) => values.member(single, name));

  for (const [key, { name, node }] of values.plugins.setKeys) {
    unread.push({ key, why: `the plugin ${name} sets it`, ...placeOf(node) });
  }
  // Older versions have these under other names, which later ones still honour.
  const trailingSlash = flag(
    values.get(
      mayBeSet(values.get('exportTrailingSlash')) ? 'exportTrailingSlash' : 'trailingSlash',
    ),
  );
  const skipsRedirect =
    flag(values.get('skipTrailingSlashRedirect')) !== false ||
    mayBeSet(experimental('skipTrailingSlashRedirect'));
  const { markdown } = values.plugins;
  const read = {
    basePaths: texts('basePath', values.get('basePath'), ['']),
    locales: lists('i18n', i18n('locales'), []),
    defaultLocale: i18n('defaultLocale').map(knownText).find(Boolean),
    trailingSlash: skipsRedirect ? undefined : trailingSlash,
    images: imagesOf(values),
    hasDomains: mayBeSet(i18n('domains')),
    isBasePathManual: mayBeSet(experimental('manualClientBasePath')),
    isExported: values.get('output').some((single) => knownText(single) === 'export'),
    pageExtensions: [
      ...new Set([
        ...lists('pageExtensions', values.get('pageExtensions'), DEFAULT_EXTENSIONS),
        ...(markdown?.extensions ?? []),
      ]),
    ],
    markdown,
  };
  const regex = read.pageExtensions.find((extension) => /[()[\]?*|\\]/.test(extension));
  if (regex) unread.push({ key: 'pageExtensions', why: `'${regex}' is a regular expression` });
  return { ...read, routes: distinct(routes), unread: distinct(unread) };
}

/** Branches that share a list would otherwise each add all of it. */
const distinct = <T>(items: readonly T[]): T[] => [
  ...new Map(items.map((item) => [JSON.stringify({ ...item, source: undefined }), item])).values(),
];

export function readNextConfig(file: string, disk: Disk): NextConfig {
  const parsed = parseModule(file, disk);
  if (!('why' in parsed))
    return {
      ...interpret(new ConfigValues(parsed, disk)),
      hasMarkdownPlugins: containsName(parsed.program, /^re(?:mark|hype)Plugins$/),
    };
  return {
    ...unknownConfig({ why: `the file ${parsed.why}`, file, line: parsed.line }),
    routes: pathsMentionedIn(file, disk).map((source) =>
      customRoute(source, { kind: 'rewrite', conditional: true, file }),
    ),
  };
}
