// next.config as the evaluator sees it: every object that it may export, and what those hold.
import { LIMITS } from '../../limits';
import type { Disk } from '../../modules/disk';
import { projectFiles } from '../../modules/host';
import { loadImport } from '../../modules/loader';
import { sourceOf, type Node, type SourceFile } from '../../syntax/ast';
import {
  Evaluator,
  member,
  newObject,
  singlesOf,
  stepsOf,
  unknown,
  type Single,
  type Value,
} from '../../values';
import { placeOf } from '../place';
import type { ConfigKey, Unread } from '../route';
import { defaultExportOf } from './exported';
import { isInModel, modelsFile, type Model } from './models';
import { Plugins, pluginsIn } from './plugins';

export function nodeOf(value: Single): Node | undefined {
  if (value.kind === 'text') return value.pieces[0]?.node;
  return 'node' in value ? value.node : undefined;
}

export function isFromEnvironment(value: Value): boolean {
  return singlesOf(value).every((single) => {
    if (single.kind === 'text')
      return single.pieces.every(({ hole }) => !hole || isFromEnvironment(hole));
    if (single.kind !== 'unknown') return false;
    // `process.env.X`, or the same through a library that validates it.
    return /^process\.env\b|\benv.*\.[A-Z][A-Z\d_]+(?:\.|$)/.test(
      `${single.origin.name}.${stepsOf(single.origin)}`,
    );
  });
}

export function unreadValue(key: ConfigKey, value: Single): Unread {
  const hole = value.kind === 'text' ? value.pieces.find((piece) => piece.hole) : undefined;
  const node = hole?.node ?? nodeOf(value);
  if (node && isInModel(node)) return { key, why: 'the config is merged with something unknown' };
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
    this.plugins = new Plugins({
      model: (name, args, node) => this.model(name, args, node),
      sibling: (name) => {
        const imported = loadImport(`./${name}`, file.path, disk);
        return imported.kind === 'file'
          ? defaultExportOf(imported.file, this.evaluator)
          : undefined;
      },
    });
    this.evaluator = Evaluator.create({
      interpretsModules: true,
      ...projectFiles(disk),
      guessCall: (call) => this.plugins.guessCall(call),
    });
    this.configs = [...new Set(this.unwrap(defaultExportOf(file, this.evaluator), 0))];
    this.plugins.isBuilding = false;
  }

  private model(name: Model, args: readonly Value[], node: Node): Value {
    return this.evaluator.call(member(this.evaluator.module(modelsFile()), name, node), args, node);
  }

  private unwrap(value: Value, layers: number): Single[] {
    const { program } = this.file;
    return singlesOf(value).flatMap((single) => {
      if (layers === LIMITS.recursion) return [single];
      if (single.kind === 'function') {
        const context = newObject(program, false);
        context.cells.set('defaultConfig', {
          value: () => this.model('defaultConfig', [], program),
        });
        return this.unwrap(
          this.evaluator.call(single, [unknown(single.node), context], program),
          layers + 1,
        );
      }
      // A plugin that was given a function hands back one that gives the same config.
      const given =
        single.kind === 'unknown' ? pluginsIn([single]).map(({ plugin }) => plugin) : [];
      const inner = given.filter(({ kind }) => kind === 'function').pop();
      if (inner) return this.unwrap(inner, layers + 1);
      // Nothing at all is more likely our misreading than the config.
      return [
        single === value && single.kind === 'primitive'
          ? unknown(program, 'it exports no object')
          : single,
      ];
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
