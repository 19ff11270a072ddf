import path from 'node:path';
import { aliasTargets } from './aliases';
import { Disk } from './disk';
import { workspaceTargets } from './packages';

const EXTENSIONS = ['.ts', '.tsx', '.js', '.jsx', '.mjs', '.cjs', '.mts', '.cts', '.json'];

function findFile(stem: string, disk: Disk): string | undefined {
  const isFile = (file: string): boolean => disk.kind(file) === 'file';
  const extension = path.extname(stem);
  if (EXTENSIONS.includes(extension)) {
    // TypeScript source is imported by the name of its output.
    const source = stem.slice(0, -extension.length) + extension.replace('js', 'ts');
    const found = [stem, source, `${source}x`].find(isFile);
    if (found) return found;
  }
  return (
    EXTENSIONS.map((each) => stem + each).find(isFile) ??
    (disk.kind(stem) === 'folder'
      ? EXTENSIONS.map((each) => path.join(stem, `index${each}`)).find(isFile)
      : undefined)
  );
}

export const isRelative = (specifier: string): boolean => /^\.\.?(?:\/|$)/.test(specifier);

/** The project's own source file that an import names, if any. */
export function resolveImport(
  specifier: string,
  importer: string,
  disk = new Disk(),
): string | undefined {
  const folder = path.dirname(importer);
  if (isRelative(specifier)) return findFile(path.resolve(folder, specifier), disk);
  for (const targets of [aliasTargets, workspaceTargets]) {
    for (const target of targets(specifier, folder, disk)) {
      const file = findFile(target, disk);
      if (file) return file.split(path.sep).includes('node_modules') ? undefined : file;
    }
  }
  return undefined;
}
