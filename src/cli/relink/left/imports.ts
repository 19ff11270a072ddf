// The imports that a moved file has broken: of it, and in it.
import path from 'node:path';
import type { Manifest } from '../../../manifest/manifest';
import { namesBelow } from '../../../manifest/files/folders';
import { aliasTargets } from '../../../modules/aliases';
import { Disk } from '../../../modules/disk';
import { specifiersLike } from '../../../modules/importers';
import { parseModule } from '../../../modules/loader';
import { isRelative, resolveImport } from '../../../modules/resolve';
import { afterPrefix, pathOf } from '../../../routes/url';
import { loadingsIn } from '../../../syntax/imports';
import type { Leftover } from '../planner';

export interface MovedFiles {
  /** The routes at and below which files have gone. */
  readonly left: readonly string[];
  /** The same for where they are now. */
  readonly arrived: readonly string[];
}

export function brokenImports(
  file: string,
  text: string,
  { left, arrived }: MovedFiles,
  app: Manifest,
): Leftover[] {
  const disk = new Disk();
  const folder = path.dirname(file);
  const liesAt = (target: string, routes: readonly string[]): boolean =>
    [app.folders.pagesDir, app.folders.appDir].some((top) => {
      const names = top === undefined ? undefined : namesBelow(top, target);
      const place =
        names && pathOf(names.filter((name) => !/^\(.*\)$/.test(name))).replace(/(?:\.\w+)+$/, '');
      return (
        place !== undefined &&
        routes.some((route) =>
          route === '/' ? place === '/index' : afterPrefix(place, route) !== undefined,
        )
      );
    });
  const hasMoved = liesAt(file, arrived);
  const isBroken = (specifier: string): boolean => {
    const targets = isRelative(specifier)
      ? [path.resolve(folder, specifier)]
      : aliasTargets(specifier, folder, disk);
    const isAffected =
      (hasMoved && isRelative(specifier)) || targets.some((target) => liesAt(target, left));
    const exists = (target: string): boolean =>
      ['', '.d.ts'].some((end) => disk.kind(target + end) === 'file');
    return isAffected && resolveImport(specifier, file) === undefined && !targets.some(exists);
  };
  const parsed = specifiersLike(text).some(isBroken) ? parseModule(file) : undefined;
  if (!parsed || 'why' in parsed) return [];
  return loadingsIn(parsed.program)
    .filter(({ specifier }) => isBroken(specifier))
    .map(({ node, specifier }) => ({
      file,
      line: node.loc.start.line,
      why: `the import of '${specifier}' leads nowhere now`,
    }));
}
