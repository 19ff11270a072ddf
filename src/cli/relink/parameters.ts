// A parameter with a new name: the reads in code that only its page runs are rewritten, and those in shared code are listed.
import { optionsFor } from '../../analysis/apps';
import { parameterUses, type Renaming } from '../../analysis/parameter-uses';
import type { AppFile } from '../../analysis/source-file';
import type { Relocation } from '../../checks/moved';
import { namesBelow } from '../../manifest/files/folders';
import { addsTo } from '../../maps';
import { Disk } from '../../modules/disk';
import { specifiersLike } from '../../modules/importers';
import { parseModule } from '../../modules/loader';
import { resolveImport } from '../../modules/resolve';
import { renamedIn } from '../../routes/move';
import { routeFolders } from '../git/moves';
import { Lines } from '../../lines';
import type { Planner } from './planner';

/** Some files, and all that they import. */
function reachedFrom(start: readonly string[], disk: Disk): Set<string> {
  const reached = new Set(start);
  for (const file of reached)
    for (const specifier of specifiersLike(disk.text(file) ?? '')) {
      const imported = resolveImport(specifier, file);
      if (imported !== undefined) reached.add(imported);
    }
  return reached;
}

export function renameParameters(
  planner: Planner,
  files: readonly AppFile[],
  { moved, app }: Relocation,
): void {
  const disk = new Disk();
  const byPath = new Map(files.map((file) => [file.path, file]));
  const done = new Map<string, Set<string>>();
  const rename = (path: string, renaming: Renaming): void => {
    const { from, to } = renaming;
    const setup = byPath.get(path)?.setup;
    const text = setup && addsTo(done, path, from) ? disk.text(path) : undefined;
    const parsed =
      text?.includes(from) && /query|[pP]arams/.test(text) ? parseModule(path) : undefined;
    if (!setup || !parsed || 'why' in parsed) return;
    const lines = new Lines(parsed.text);
    for (const { offset, edit } of parameterUses(
      parsed,
      optionsFor(path, setup).options,
      renaming,
    )) {
      const { line } = lines.positionOf(offset);
      if (edit) planner.add({ ...edit, file: path, source: parsed.text }, line);
      else
        planner.leftovers.push({
          file: path,
          line,
          why: `it may use the parameter ${from}, which is now ${to}`,
        });
    }
  };

  const isEntry = (file: string): boolean =>
    routeFolders(app).some((folder) => namesBelow(folder, file));
  const pages = moved.flatMap(({ former, pattern, file = '', kind }) =>
    [...renamedIn({ from: former, to: pattern })].map(([from, to]) => ({ file, kind, from, to })),
  );
  for (const { file, kind, from, to } of pages)
    rename(file, { from, to, file: kind === 'api' || kind === 'app' ? kind : 'page' });
  for (const [from, to] of new Map(pages.map((page) => [page.from, page.to]))) {
    const start = pages.filter((page) => page.from === from).map(({ file }) => file);
    const others = files
      .map(({ path }) => path)
      .filter((file) => !start.includes(file) && isEntry(file));
    const shared = reachedFrom(others, disk);
    for (const file of reachedFrom(start, disk))
      rename(file, { from, to, file: shared.has(file) ? 'import' : 'page' });
  }
}
