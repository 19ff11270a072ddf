import path from 'node:path';
import { aliasTargets } from './aliases';
import type { Disk } from './disk';
import { fresh } from './fresh';
import { workspaceTargets } from './packages';

const TYPED = ['.ts', '.tsx', '.mts', '.cts'];
const UNTYPED = ['.js', '.jsx', '.mjs', '.cjs'];

const TYPED_FIRST = [...TYPED, ...UNTYPED, '.json'];
const UNTYPED_FIRST = [...UNTYPED, '.json', ...TYPED];

/** A JavaScript file may be run by Node.js, as next.config is, and that never picks TypeScript. */
const extensionsFor = (importer: string): readonly string[] =>
  TYPED.some((extension) => importer.endsWith(extension)) ? TYPED_FIRST : UNTYPED_FIRST;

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

const RESOLVERS = [
  'package.json',
  'tsconfig.json',
  'jsconfig.json',
  'node_modules',
  'pnpm-workspace.yaml',
];

/** The nearest folder that has a say in where a bare specifier leads. Below it, all share one answer. */
function resolvingFolder(folder: string, reader?: Disk): string {
  const compute = (disk: Disk): string => {
    const parent = path.dirname(folder);
    const hasSay = RESOLVERS.some((name) => disk.kind(folder + path.sep + name) !== 'none');
    return hasSay || parent === folder ? folder : resolvingFolder(parent, disk);
  };
  return fresh('resolvingFolders', folder, compute, reader);
}

/** The project's own source file that an import names, if any. */
export function resolveImport(
  specifier: string,
  importer: string,
  reader?: Disk,
): string | undefined {
  const own = path.dirname(importer);
  const folder = isRelative(specifier) ? own : resolvingFolder(own, reader);
  const extensions = extensionsFor(importer);
  const key = `${folder}\n${extensions[0] ?? ''}\n${specifier}`;
  return fresh('imports', key, (disk) => resolve(specifier, folder, extensions, disk), reader);
}

function resolve(
  specifier: string,
  folder: string,
  extensions: readonly string[],
  disk: Disk,
): string | undefined {
  const find = (stem: string): string | undefined =>
    findFile(stem, extensions, /(?:^|\/)\.{0,2}$/.test(specifier), disk);
  if (isRelative(specifier)) return find(path.resolve(folder, specifier));
  for (const targets of [aliasTargets, workspaceTargets]) {
    for (const target of targets(specifier, folder, disk)) {
      const file = find(target);
      if (file) return file.split(path.sep).includes('node_modules') ? undefined : file;
    }
  }
  return undefined;
}
