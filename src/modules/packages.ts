import path from 'node:path';
import type * as ResolveExports from 'resolve.exports';
import type { Disk } from './disk';
import { asStrings, readJson, type Json } from './json';
import { foldersUpFrom, workspacePackages } from './workspace';

/** An installed package or, failing that, one of the workspace. */
export function findPackage(
  specifier: string,
  from: string,
  disk: Disk,
): { folder: string; subpath: string } | undefined {
  const parts = specifier.split('/');
  const name = parts.splice(0, specifier.startsWith('@') ? 2 : 1).join('/');
  const subpath = ['.', ...parts].join('/');
  for (const parent of foldersUpFrom(from)) {
    const folder = path.join(parent, 'node_modules', name);
    if (disk.kind(folder) === 'folder') return { folder, subpath };
  }
  const declared = workspacePackages(from, disk).get(name);
  return declared === undefined ? undefined : { folder: declared, subpath };
}

function mappedFiles(manifest: Json, entry: string): string[] {
  const { resolve } = require('resolve.exports') as typeof ResolveExports;
  const named = { ...manifest, name: '' } as ResolveExports.Package;
  return [{}, { require: true }].flatMap((options) => {
    try {
      return resolve(named, entry, options) ?? [];
    } catch {
      return [];
    }
  });
}

/** Where the `exports` of a package lead. */
export function exportedFiles(folder: string, subpath: string, disk: Disk): string[] {
  const manifest = readJson(path.join(folder, 'package.json'), disk);
  return manifest?.exports
    ? mappedFiles(manifest, subpath).map((file) => path.join(folder, file))
    : [];
}

/** Where a `#name` import, or an import of a package linked from the same repository, may lead. */
export function workspaceTargets(specifier: string, from: string, disk: Disk): string[] {
  if (specifier.startsWith('#')) {
    for (const folder of foldersUpFrom(from)) {
      const manifest = readJson(path.join(folder, 'package.json'), disk);
      if (manifest) return mappedFiles(manifest, specifier).map((file) => path.join(folder, file));
    }
  }
  const found = findPackage(specifier, from, disk);
  const folder = found && disk.realPath(found.folder);
  if (!found || !folder || folder.split(path.sep).includes('node_modules')) return [];
  const manifest = readJson(path.join(folder, 'package.json'), disk) ?? {};
  const mains = found.subpath === '.' ? asStrings([manifest.module, manifest.main]) : [];
  const files = manifest.exports ? mappedFiles(manifest, found.subpath) : [...mains, found.subpath];
  // Before a build, what the manifest names may not be there yet.
  return [...files, path.join('src', found.subpath)].map((file) => path.join(folder, file));
}
