// Plugins come from packages, which are not read. They are taken to hand back the config that they
// were given, which is what they do to the keys that matter here, with the exceptions listed below.
import { calleeName, type Node } from '../../syntax/ast';
import {
  itemsOf,
  knownText,
  newObject,
  property,
  singlesOf,
  type ObjectValue,
  type Single,
  type Value,
} from '../../values';
import type { ConfigKey } from '../route';

const CONFIG_KEYS = new Set(
  `assetPrefix basePath compiler compress devIndicators distDir env eslint experimental exportPathMap
  generateBuildId generateEtags headers i18n images logging modularizeImports output pageExtensions
  poweredByHeader productionBrowserSourceMaps publicRuntimeConfig reactCompiler reactStrictMode
  redirects rewrites sassOptions serverExternalPackages serverRuntimeConfig skipTrailingSlashRedirect
  staticPageGenerationTimeout swcMinify trailingSlash transpilePackages turbopack typedRoutes
  typescript webpack`.split(/\s+/),
);

/** Plugins that set a key from files of their own. */
const SET_BY_PLUGIN: readonly [RegExp, readonly ConfigKey[]][] = [
  [/^next-translate(?:-plugin)?$/, ['i18n']],
  [/^next-translate-routes(?:\/|$)/, ['rewrites', 'redirects']],
  [/^nextra$/, ['pageExtensions']],
];

const isObject = (value: Single): value is ObjectValue => value.kind === 'object';

const isEmptyObject = (value: Value): boolean =>
  value.kind === 'object' && value.cells.size === 0 && !value.otherKeys;

const looksLikeConfig = (value: Value): boolean =>
  singlesOf(value).some(
    (single) => isObject(single) && [...single.cells.keys()].some((key) => CONFIG_KEYS.has(key)),
  );

/** The functions written in the project that a call is given, in lists and earlier calls too. */
export function localFunctions(values: readonly Value[], depth = 0): Value[] {
  if (depth > 4) return [];
  return values.flatMap(singlesOf).flatMap((single) => {
    if (single.kind === 'function') return [single];
    if (single.kind === 'list') return localFunctions(itemsOf(single), depth + 1);
    const steps = single.kind === 'unknown' ? single.origin.steps : [];
    return steps.flatMap((step) =>
      typeof step === 'string' ? [] : localFunctions(step.args(), depth + 1),
    );
  });
}

export class Plugins {
  /** Keys that a plugin sets, with the call of that plugin. */
  readonly setKeys = new Map<ConfigKey, { name: string; node: Node }>();
  /** Routes that plugins were told to add, such as Sentry's `tunnelRoute`. */
  readonly routes: Value[] = [];
  /** False once the config is built: a call inside `redirects()` is no plugin. */
  active = true;

  constructor(private readonly apply: (plugin: Value, config: Value, node: Node) => Value) {}

  guessCall(callee: Value, args: readonly Value[], node: Node): Value | undefined {
    const origin = callee.kind === 'unknown' ? callee.origin : undefined;
    if (!this.active || origin?.root === 'global') return undefined;
    const name = origin?.name ?? '';
    for (const key of SET_BY_PLUGIN.find(([plugin]) => plugin.test(name))?.[1] ?? []) {
      this.setKeys.set(key, { name, node });
    }
    const objects = args.filter((argument) => singlesOf(argument).some(isObject));
    for (const options of objects.flatMap(singlesOf).filter(isObject)) {
      const tunnel = options.cells.has('tunnelRoute')
        ? property(options, 'tunnelRoute')
        : undefined;
      if (tunnel && knownText(tunnel)) this.routes.push(tunnel);
    }

    // An object is called when a plugin's options were mistaken for the config that comes next.
    const isPlugin =
      callee.kind === 'object' ||
      (node.type === 'CallExpression' && isPluginName(calleeName(node)));
    const config =
      objects.find(looksLikeConfig) ?? (isPlugin ? objects[0] : objects.find(isEmptyObject));
    if (isPlugin && args.length === 0 && (callee.kind === 'object' || origin?.root === 'package'))
      return newObject(node, true);
    if (!config) return undefined;
    return localFunctions([callee, ...args]).reduce(
      (built, plugin) => this.apply(plugin, built, node),
      config,
    );
  }
}

/** `withSomething(…)`, or the nameless second call of `plugin(options)(config)`. */
const isPluginName = (name: string): boolean => name === '' || /^with[A-Z]/.test(name);
