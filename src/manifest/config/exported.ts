import type { Disk } from '../../modules/disk';
import { projectFiles } from '../../modules/host';
import { parseModule } from '../../modules/loader';
import type { SourceFile } from '../../syntax/ast';
import { exportsOf } from '../../syntax/exports';
import { Evaluator, member, singlesOf, type Single, type Value } from '../../values';

export function defaultExportOf(file: SourceFile, evaluator: Evaluator): Value {
  const module = evaluator.module(file);
  const { isEsModule, named } = exportsOf(file);
  return isEsModule || named.has('default') ? member(module, 'default', file.program) : module;
}

/** Every value that a key may have. */
export type Settings = (key: string) => Single[];

/** The object that a tool's config file exports under a name. Undefined when the file cannot be parsed. */
export function readSettings(path: string, name: string, disk: Disk): Settings | undefined {
  const file = parseModule(path, disk);
  if ('why' in file) return undefined;
  const evaluator = Evaluator.create({ interpretsModules: true, ...projectFiles(disk) });
  const settings =
    name === 'default'
      ? defaultExportOf(file, evaluator)
      : member(evaluator.module(file), name, file.program);
  return (key) => singlesOf(member(settings, key, file.program));
}
