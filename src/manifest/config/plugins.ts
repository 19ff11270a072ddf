// Plugins come from packages, which are not read. They are taken to hand back the config that they
// were given, which is what they do to the keys that matter here, with the exceptions below.
import { LIMITS } from '../../limits';
import { calleeName, type Node } from '../../syntax/ast';
import {
  isUnset,
  itemsOf,
  knownText,
  newObject,
  property,
  singlesOf,
  stepsOf,
  unknown,
  type ObjectValue,
  type Origin,
  type Single,
  type UnknownCall,
  type Value,
} from '../../values';
import type { ConfigKey } from '../route';
import type { Model } from './models';

const CONFIG_KEYS = new Set(
  `assetPrefix basePath compiler compress devIndicators distDir env eslint experimental exportPathMap
  generateBuildId generateEtags headers i18n images logging modularizeImports output pageExtensions
  poweredByHeader productionBrowserSourceMaps publicRuntimeConfig reactCompiler reactStrictMode
  redirects rewrites sassOptions serverExternalPackages serverRuntimeConfig skipTrailingSlashRedirect
  staticPageGenerationTimeout swcMinify trailingSlash transpilePackages turbopack typedRoutes
  typescript webpack`.split(/\s+/),
);

const NEXT_TRANSLATE = /^next-translate(?:-plugin)?$/;
/** Plugins that set a key from files of their own. */
const SET_BY_PLUGIN: readonly [RegExp, readonly ConfigKey[]][] = [
  [/^next-translate-routes(?:\/|$)/, ['rewrites', 'redirects']],
  [/^nextra$/, ['pageExtensions']],
];

const isObject = (value: Value): value is ObjectValue => value.kind === 'object';

const isEmptyObject = (value: Value): boolean =>
  isObject(value) && value.cells.size === 0 && !value.otherKeys;

const looksLikeConfig = (value: Value): boolean =>
  singlesOf(value).some(
    (single) => isObject(single) && [...single.cells.keys()].some((key) => CONFIG_KEYS.has(key)),
  );

/** `withSomething(…)`, or the nameless second call of `plugin(options)(config)`. */
const isPluginName = (name: string): boolean => name === '' || /^with[A-Z]/.test(name);

/** A plugin in a composer's list: a function of the project or of a package, and what is set along with it. */
interface Listed {
  readonly plugin: Single;
  readonly settings?: Value;
}

/** The plugins that a call is given, in lists and in earlier calls too. */
export function pluginsIn(values: readonly Value[], isInList = false, depth = 0): Listed[] {
  if (depth > LIMITS.recursion) return [];
  return values.flatMap(singlesOf).flatMap((single): Listed[] => {
    if (single.kind === 'function') return [{ plugin: single }];
    if (single.kind === 'list') {
      const [first, second, ...phases] = itemsOf(single);
      if (!isInList || !first) return pluginsIn(itemsOf(single), true, depth + 1);
      // `[plugin, options]`: a function in the second place is a callback.
      const settings = [second, ...phases].find((each) => each && singlesOf(each).some(isObject));
      return singlesOf(first).map((plugin) => ({ plugin, settings }));
    }
    if (single.kind !== 'unknown') return [];
    const given = single.origin.steps.flatMap((step) =>
      typeof step === 'string' ? [] : step.args(),
    );
    return [{ plugin: single }, ...pluginsIn(given, false, depth + 1)];
  });
}

/** How a library's function joins objects, if it is one that does. */
function mergerOf(origin: Origin): 'in place' | 'into a copy' | undefined {
  const name = `${origin.name}.${stepsOf(origin)}`;
  if (origin.root !== 'package' || !/merge|defu|defaults|assign|extend/i.test(name))
    return undefined;
  return /^lodash|^(?:deep-)?extend\./.test(name) && !name.includes('/fp')
    ? 'in place'
    : 'into a copy';
}

/** What the plugins need of the evaluator that reads the config. */
interface Tools {
  model(name: Model, args: readonly Value[], node: Node): Value;
  /** A module beside next.config, if there is one of that name. */
  sibling(name: string): Value | undefined;
}

export class Plugins {
  /** Keys that a plugin sets, with the call of that plugin. */
  readonly setKeys = new Map<ConfigKey, { name: string; node: Node }>();
  /** Routes that plugins were told to add, such as Sentry's `tunnelRoute`. */
  readonly routes: Value[] = [];
  /** False once the config is built: a call inside `redirects()` is no plugin. */
  isBuilding = true;

  constructor(private readonly tools: Tools) {}

  guessCall(call: UnknownCall): Value | undefined {
    const { callee, node } = call;
    const args = call.args();
    const origin = callee.kind === 'unknown' ? callee.origin : undefined;
    if (origin?.root === 'global') return undefined;
    const objects = args.filter((argument) => singlesOf(argument).some(isObject));
    const merger = origin && mergerOf(origin);
    if (merger && (objects.length > 0 || args[0]?.kind === 'list')) {
      // Defaults fill in behind what comes first.
      const isReversed = /defu|defaults|Left/.test(`${origin.name}.${stepsOf(origin)}`);
      const sources = isReversed ? [...args, ...args.slice(0, 1)] : args;
      // A source that is unknown may replace any key, so there is nothing to gain from going deeper.
      const isDeep = sources.flatMap(singlesOf).every(({ kind }) => kind !== 'unknown');
      const merged = this.tools.model(isDeep ? 'merge' : 'spread', sources, node);
      return merger === 'in place' && args[0]
        ? this.tools.model('assign', [args[0], merged], node)
        : merged;
    }
    if (!this.isBuilding) return undefined;

    for (const options of objects.flatMap(singlesOf).filter(isObject)) {
      const tunnel = options.cells.has('tunnelRoute')
        ? property(options, 'tunnelRoute')
        : undefined;
      if (tunnel && knownText(tunnel)) this.routes.push(tunnel);
    }
    const name = node.type === 'CallExpression' ? calleeName(node) : undefined;
    const isKnown =
      origin?.root === 'package' &&
      /^(?:next-|nextra$)/.test(origin.name) &&
      stepsOf(origin).replace('default', '') === '';
    // An object is called when a plugin's options were mistaken for the config that comes next.
    const isPlugin =
      callee.kind === 'object' || isKnown || (name !== undefined && isPluginName(name));
    const configs = objects.filter(looksLikeConfig);
    // Something that takes two configs does more than to hand one back.
    if (configs.length > 1 && !isPlugin) return undefined;
    const isGivenNone =
      isPlugin &&
      args.every(({ kind }) => kind === 'list') &&
      (args.length === 0 || /compose/.test(origin?.name ?? '')) &&
      (callee.kind === 'object' || origin?.root === 'package');
    const config =
      configs[0] ??
      (isPlugin ? objects[0] : objects.find(isEmptyObject)) ??
      (isGivenNone ? newObject(node, true) : undefined);
    if (!config) {
      if (callee.kind === 'unknown') this.note(callee.origin, node);
      return undefined;
    }

    // What a single plugin gets after the config is its options, callbacks included.
    const takesPlugins =
      !name?.startsWith('with') ||
      /Plugins$/.test(name) ||
      args.some(({ kind }) => kind === 'list');
    const start = /^next-compose-plugins$/.test(origin?.name ?? '')
      ? this.tools.model('spread', [this.tools.model('defaultConfig', [], node), config], node)
      : config;
    return pluginsIn([
      callee,
      ...(takesPlugins ? args : args.slice(0, args.indexOf(config))),
    ]).reduce((built, listed) => this.apply(listed, built, call), start);
  }

  private note({ name }: Origin, node: Node): void {
    for (const key of SET_BY_PLUGIN.find(([plugin]) => plugin.test(name))?.[1] ?? [])
      this.setKeys.set(key, { name, node });
    if (NEXT_TRANSLATE.test(name)) this.setKeys.set('i18n', { name, node });
  }

  private apply({ plugin, settings }: Listed, given: Value, { node, invoke }: UnknownCall): Value {
    const config = settings ? this.tools.model('spread', [given, settings], node) : given;
    if (plugin.kind === 'function') {
      const result = invoke(plugin, [config, unknown(node)]);
      const singles = singlesOf(result);
      const isCallback = singles.every(isUnset) || singles.some(({ kind }) => kind === 'text');
      return isCallback ? config : result;
    }
    if (plugin.kind !== 'unknown') return config;
    const locales = NEXT_TRANSLATE.test(plugin.origin.name)
      ? this.tools.sibling('i18n')
      : undefined;
    if (locales) return this.tools.model('withLocales', [config, locales], node);
    this.note(plugin.origin, node);
    return config;
  }
}
