// next.config as the evaluator sees it: every object that it may export, and what those hold.
import { LIMITS } from '../../limits';
import type { Disk } from '../../modules/disk';
import { projectFiles } from '../../modules/host';
import { fileOf, sourceOf, type Node, type SourceFile } from '../../syntax/ast';
import {
  Evaluator,
  isUnset,
  member,
  newObject,
  singlesOf,
  stepsOf,
  unknown,
  type Single,
  type Value,
} from '../../values';
import { exportsOf } from '../../syntax/exports';
import { Plugins, localFunctions } from './plugins';
import type { ConfigKey, Unread } from '../route';

export function nodeOf(value: Single): Node | undefined {
  if (value.kind === 'text') return value.pieces[0]?.node;
  return 'node' in value ? value.node : undefined;
}

export const placeOf = (node: Node | undefined): { file?: string; line?: number } =>
  node ? { file: fileOf(node).path, line: node.loc.start.line } : {};

export function isFromEnvironment(value: Value): boolean {
  return singlesOf(value).every((single) => {
    if (single.kind === 'text')
      return single.pieces.every(({ hole }) => !hole || isFromEnvironment(hole));
    if (single.kind !== 'unknown') return false;
    // `process.env.X`, or the same through a library such as @t3-oss/env-nextjs.
    return /^process\.env\b|\benv.*\.[A-Z][A-Z\d_]+(?:\.|$)/.test(
      `${single.origin.name}.${stepsOf(single.origin)}`,
    );
  });
}

export function unreadValue(key: ConfigKey, value: Single): Unread {
  const hole = value.kind === 'text' ? value.pieces.find((piece) => piece.hole) : undefined;
  const node = hole?.node ?? nodeOf(value);
  const code = node ? sourceOf(node).replace(/\s+/g, ' ') : 'the value';
  const quoted = `\`${code.length > 60 ? `${code.slice(0, 59)}…` : code}\``;
  let why = `${quoted} is not what Next.js expects`;
  if (value.kind === 'unknown' && value.why) why = value.why;
  else if (value.kind === 'unknown' || hole) {
    why = `${quoted} ${isFromEnvironment(value) ? 'comes from the environment' : 'is only known at run time'}`;
  }
  return { key, why, ...placeOf(node) };
}

export class ConfigValues {
  readonly plugins: Plugins;
  private readonly evaluator: Evaluator;
  private readonly configs: readonly Single[];

  constructor(
    private readonly file: SourceFile,
    disk: Disk,
  ) {
    const { program } = file;
    this.plugins = new Plugins((plugin, config, node) => {
      const result = this.evaluator.call(plugin, [config, unknown(node)], node);
      return singlesOf(result).every(isUnset) ? config : result;
    });
    this.evaluator = Evaluator.create({
      interpretsModules: true,
      ...projectFiles(disk),
      guessCall: ({ callee, args, node }) => this.plugins.guessCall(callee, args(), node),
    });
    const module = this.evaluator.module(file);
    const { isEsModule, named } = exportsOf(file);
    const exported =
      isEsModule || named.has('default') ? member(module, 'default', program) : module;
    this.configs = [...new Set(this.unwrap(exported, 0))];
    this.plugins.active = false;
  }

  private unwrap(value: Value, layers: number): Single[] {
    const { program } = this.file;
    return singlesOf(value).flatMap((single) => {
      if (layers === LIMITS.recursion) return [single];
      if (single.kind === 'function') {
        const context = newObject(program, false);
        context.cells.set('defaultConfig', { value: newObject(program, true) });
        return this.unwrap(
          this.evaluator.call(single, [unknown(single.node), context], program),
          layers + 1,
        );
      }
      // A plugin that was given a function hands back one that gives the same config.
      const [inner] = single.kind === 'unknown' ? localFunctions([single]).slice(-1) : [];
      return inner ? this.unwrap(inner, layers + 1) : [single];
    });
  }

  /** Every value that a key may have. */
  get(key: string): Single[] {
    return [...new Set(this.configs.flatMap((config) => this.member(config, key)))];
  }

  member(value: Single, key: string): Single[] {
    return singlesOf(member(value, key, nodeOf(value) ?? this.file.program));
  }

  /** Everything that the function under a key may return. */
  results(key: ConfigKey): Single[] {
    return this.get(key).flatMap((value) =>
      value.kind === 'function'
        ? singlesOf(this.evaluator.call(value, [newObject(value.node, true)], value.node))
        : [value],
    );
  }
}
