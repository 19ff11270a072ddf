// Plugins come from packages, which are not read. They are taken to hand back the config that they
// were given, which is what they do to the keys that matter here, with the exceptions in libraries/.
import { LIBRARIES, exportOf } from '../../libraries';
import type { MarkdownPages } from '../../libraries/library';
import { LIMITS } from '../../limits';
import { speaksOf } from '../../names';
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

/** They count in any plugin's options, which a shared config may pass on to the library. */
const REWRITE_OPTIONS = LIBRARIES.flatMap(({ plugin }) => plugin?.rewriteOption ?? []);

const isObject = (value: Value): value is ObjectValue => value.kind === 'object';

const isEmptyObject = (value: Value): boolean =>
  isObject(value) && value.cells.size === 0 && !value.otherKeys;

const looksLikeConfig = (value: Value): boolean =>
  singlesOf(value).some(
    (single) => isObject(single) && [...single.cells.keys()].some((key) => CONFIG_KEYS.has(key)),
  );

/** `withSomething(…)`, or the nameless second call of `plugin(options)(config)`. */
const isPluginName = (name: string): boolean => name === '' || /^with[A-Z]/.test(name);

/** A plugin in a composer's list: a function, or the config that one gave, and what is set along with it. */
interface Listed {
  readonly plugin: Single;
  readonly settings?: Value;
}

/** The plugins that a call is given, in lists and in earlier calls too. */
export function pluginsIn(values: readonly Value[], isInList = false, depth = 0): Listed[] {
  if (depth > LIMITS.recursion) return [];
  return values.flatMap(singlesOf).flatMap((single): Listed[] => {
    if (single.kind === 'function' || (single.kind === 'object' && isInList))
      return [{ plugin: single }];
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

/** What the plugins need of the evaluator that reads the config. */
interface Tools {
  model(name: Model, args: readonly Value[], node: Node): Value;
  /** A module beside next.config, if there is one of that name. */
  sibling(name: string): Value | undefined;
}

export class Plugins {
  /** Keys that a plugin sets, with the call of that plugin. */
  readonly setKeys = new Map<ConfigKey, { name: string; node: Node }>();
  /** Routes that plugins were told to add. */
  readonly routes: Value[] = [];
  markdown?: MarkdownPages;
  /** False once the config is built: a call inside `redirects()` is no plugin. */
  isBuilding = true;

  constructor(private readonly tools: Tools) {}

  guessCall(call: UnknownCall): Value | undefined {
    const { callee, node } = call;
    const args = call.args();
    const origin = callee.kind === 'unknown' ? callee.origin : undefined;
    if (origin?.root === 'global') return undefined;
    const objects = args.filter((argument) => singlesOf(argument).some(isObject));
    const known = exportOf(callee);
    const fullName = origin?.root === 'package' ? `${origin.name}.${stepsOf(origin)}` : '';
    const style = known?.library.merges?.(known.origin.name);
    const isMerger = style === 'first wins' || speaksOf(fullName, 'merging');
    if (isMerger && (objects.length > 0 || args[0]?.kind === 'list')) {
      // Defaults fill in behind what comes first.
      const isReversed = style === 'first wins' || /defaults|Left/.test(fullName);
      const sources = isReversed ? [...args, ...args.slice(0, 1)] : args;
      // A source that is unknown may replace any key, so there is nothing to gain from going deeper.
      const isDeep = sources.flatMap(singlesOf).every(({ kind }) => kind !== 'unknown');
      const merged = this.tools.model(isDeep ? 'merge' : 'spread', sources, node);
      return style === 'in place' && args[0]
        ? this.tools.model('assign', [args[0], merged], node)
        : merged;
    }
    if (!this.isBuilding) return undefined;

    for (const options of objects.flatMap(singlesOf).filter(isObject))
      this.routes.push(...REWRITE_OPTIONS.map((key) => property(options, key)).filter(knownText));
    const name = node.type === 'CallExpression' ? calleeName(node) : undefined;
    const isKnown =
      origin?.root === 'package' &&
      (origin.name.startsWith('next-') || known?.library.plugin !== undefined) &&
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
      this.note(callee, node);
      return undefined;
    }

    // What a single plugin gets after the config is its options, callbacks included.
    const takesPlugins =
      !name?.startsWith('with') ||
      /Plugins$/.test(name) ||
      args.some(({ kind }) => kind === 'list');
    const start = known?.library.plugin?.addsDefaults
      ? this.tools.model('spread', [this.tools.model('defaultConfig', [], node), config], node)
      : config;
    return pluginsIn([
      callee,
      ...(takesPlugins ? args : args.slice(0, args.indexOf(config))),
    ]).reduce((built, listed) => {
      const isApplied = known?.library.plugin?.takesApplied && isObject(listed.plugin);
      return this.apply(
        listed,
        isApplied ? this.tools.model('spread', [built, listed.plugin], node) : built,
        call,
      );
    }, start);
  }

  private note(plugin: Value, node: Node): void {
    const known = exportOf(plugin);
    if (!known) return;
    this.markdown ??= known.library.plugin?.markdown;
    for (const key of known.library.plugin?.sets ?? [])
      this.setKeys.set(key, { name: known.origin.name, node });
  }

  private apply({ plugin, settings }: Listed, given: Value, { node, invoke }: UnknownCall): Value {
    const config = settings ? this.tools.model('spread', [given, settings], node) : given;
    if (plugin.kind === 'function') {
      const result = invoke(plugin, [config, unknown(node)]);
      const singles = singlesOf(result);
      const isCallback = singles.every(isUnset) || singles.some(({ kind }) => kind === 'text');
      return isCallback ? config : result;
    }
    const localesFile = exportOf(plugin)?.library.plugin?.localesFile;
    const locales = localesFile && this.tools.sibling(localesFile);
    if (locales) return this.tools.model('withLocales', [config, locales], node);
    this.note(plugin, node);
    return config;
  }
}
