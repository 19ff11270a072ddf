import type { SourceFile } from '../syntax/ast';
import type { Host } from '../values';
import { starSources } from './barrels';
import type { Disk } from './disk';
import { loadImport } from './loader';

/** Gives an evaluator the project's files. `reader` comes to depend on those that it asks for. */
export const projectFiles = (
  reader?: Disk,
  open?: SourceFile,
): Pick<Host, 'load' | 'starSources'> => ({
  load: (specifier, importer) => loadImport(specifier, importer, reader, open),
  starSources: (file, name) => starSources(file, name, reader, open),
});
