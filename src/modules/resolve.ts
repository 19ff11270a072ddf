import path from 'node:path';
import { aliasTargets } from './aliases';
import type { Disk } from './disk';
import { fresh } from './fresh';
import { workspaceTargets } from './packages';

const TYPED = ['.ts', '.tsx', '.mts', '.cts'];
const UNTYPED = ['.js', '.jsx', '.mjs', '.cjs'];

/** A JavaScript file may be run by Node.js, as next.config is, and that never picks TypeScript. */
const extensionsFor = (importer: string): string[] =>
  TYPED.includes(path.extname(importer))
    ? [...TYPED, ...UNTYPED, '.json']
    : [...UNTYPED, '.json', ...TYPED];

function findFile(
  stem: string,
  extensions: readonly string[],
  isFolder: boolean,
  disk: Disk,
): string | undefined {
  const extension = path.extname(stem);
  // TypeScript source is imported by the name of its output.
  const source = stem.slice(0, -extension.length) + extension.replace('js', 'ts');
  const exact = extensions.includes(extension) ? [stem, source, `${source}x`] : [];
  const isFile = (file: string): boolean => disk.kind(file) === 'file';
  const file = isFolder
    ? undefined
    : [...exact, ...extensions.map((each) => stem + each)].find(isFile);
  if (file ?? disk.kind(stem) !== 'folder') return file;
  return extensions.map((each) => path.join(stem, `index${each}`)).find(isFile);
}

export const isRelative = (specifier: string): boolean => /^\.\.?(?:\/|$)/.test(specifier);

/** The project's own source file that an import names, if any. */
export const resolveImport = (
  specifier: string,
  importer: string,
  reader?: Disk,
): string | undefined =>
  fresh(
    'imports',
    [path.dirname(importer), path.extname(importer), specifier].join('\n'),
    (disk) => resolve(specifier, importer, disk),
    reader,
  );

function resolve(specifier: string, importer: string, disk: Disk): string | undefined {
  const folder = path.dirname(importer);
  const find = (stem: string): string | undefined =>
    findFile(stem, extensionsFor(importer), /(?:^|\/)\.{0,2}$/.test(specifier), disk);
  if (isRelative(specifier)) return find(path.resolve(folder, specifier));
  for (const targets of [aliasTargets, workspaceTargets]) {
    for (const target of targets(specifier, folder, disk)) {
      const file = find(target);
      if (file) return file.split(path.sep).includes('node_modules') ? undefined : file;
    }
  }
  return undefined;
}
