// Which pages show a component, found by going up its imports.
import path from 'node:path';
import { LIMITS } from '../limits';
import type { Manifest } from '../manifest/manifest';
import { parseModule } from '../modules/loader';
import { filesNaming } from '../modules/search';
import { stemOf } from '../modules/importers';
import { isImportedBy } from '../sites/reading/own-page';
import type { SourceFile } from '../syntax/ast';
import { exportsOf } from '../syntax/exports';
import { containsName } from '../syntax/walk';

const isBarrel = (file: SourceFile): boolean => {
  const { stars, named } = exportsOf(file);
  return stars.length > 0 || [...named.values()].some(({ from }) => from !== undefined);
};

/** The patterns of the pages that import some exports of a file, directly or not. What `_app` imports, every page shows. */
export function pagesShowing(start: SourceFile, exported: string[], app: Manifest): string[] {
  const { root, pagesDir } = app.folders;
  const pages = new Set<string>();
  /** Each file, and the names by which it hands the code on, if they are known. */
  const reached = new Map<string, [SourceFile, string[]]>([[start.path, [start, exported]]]);
  for (const [file, names] of reached.values()) {
    const isApp =
      path.dirname(file.path) === pagesDir && path.basename(file.path).startsWith('_app.');
    if (isApp && file === start) return [];
    if (isApp) return app.routes.flatMap(({ kind, pattern }) => (kind === 'page' ? pattern : []));
    const page = app.pageAt(file.path);
    if (page !== undefined) pages.add(page);
    for (const importer of page === undefined ? filesNaming(stemOf(file.path), root) : []) {
      const parsed =
        reached.has(importer) || !isImportedBy(importer, file) ? undefined : parseModule(importer);
      if (!parsed || 'why' in parsed) continue;
      if (reached.size >= LIMITS.showingFiles) return [];
      const passedOn =
        names.length > 0 ? names : [stemOf(file.path), ...exportsOf(file).named.keys()];
      if (isBarrel(parsed)) reached.set(importer, [parsed, passedOn]);
      else if (
        names.length === 0 ||
        containsName(parsed.program, new RegExp(`^(?:${names.join('|').replace(/[^\w|]/g, '.')})$`))
      )
        reached.set(importer, [parsed, []]);
    }
  }
  return [...pages];
}
