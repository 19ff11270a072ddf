// Reads an app's code, and asks of each route in it what a move means for it.
import type { Reference } from '../../analysis/reference';
import type { AppFile } from '../../analysis/source-file';
import { isTestOf } from '../../analysis/test-files';
import { Bases } from '../../checks/bases';
import { Demands, standingOf, type Demand } from '../../checks/demands';
import type { Relocation } from '../../checks/moved';
import { namesBelow } from '../../manifest/files/folders';
import { Importers } from '../../modules/importers';
import { isCode } from '../../modules/source-files';
import { workspaceRoot } from '../../modules/workspace';
import type { AppOptions } from '../../options/options';
import { Lines } from '../../lines';
import { fromCwd } from '../place';
import { codeFor, foldersOf, isOfApp, scan } from '../scan';
import type { Terminal } from '../terminal';
import { renameParameters } from './parameters';
import { Planner, type Plan } from './planner';

/** A link in a shared package cannot follow the move while another of its apps has the old route. */
function inSharedCode(
  demand: Demand | undefined,
  { routes }: Reference,
  { app }: Relocation,
): Demand | undefined {
  const kept = routes.find(({ file }) => file !== undefined && !namesBelow(app.folders.root, file));
  return typeof demand === 'object' && kept?.file
    ? { why: `another app still has the route, in ${fromCwd(kept.file)}` }
    : demand;
}

function readInto(
  planner: Planner,
  files: readonly AppFile[],
  relocation: Relocation,
  terminal: Terminal,
): void {
  const inApp = new Set(
    files.filter((file) => isOfApp(file, relocation.app)).map(({ path }) => path),
  );
  const demands = new Demands(relocation);
  const bases = new Bases(relocation);
  const onBases: Parameters<Planner['note']>[] = [];
  scan(
    files.filter(({ apps }) => apps.length > 0),
    terminal,
    ({ path }, file) => {
      if ('why' in file)
        return void planner.leftovers.push({
          file: path,
          line: file.line,
          why: `the file ${file.why}`,
        });
      const lines = new Lines(file.text);
      const references = file.analysis.references();
      const asked = inApp.has(path) ? demands.on(references, path) : references.map(standingOf);
      for (const [index, reference] of references.entries()) {
        const { base, url, at, kind } = reference;
        const demand = inSharedCode(asked[index], reference, relocation);
        if (base && inApp.has(path)) bases.note(base.key, url, kind === 'api');
        if (!demand) continue;
        const { line } = lines.positionOf(at.range[0]);
        if (base && typeof demand === 'object') onBases.push([reference, demand, line]);
        else planner.note(reference, demand, line);
      }
    },
  );
  for (const [reference, demand, line] of onBases)
    planner.note(
      reference,
      reference.base && bases.isOwn(reference.base) ? demand : 'elsewhere',
      line,
    );
}

export function planMove(relocation: Relocation, options: AppOptions, terminal: Terminal): Plan {
  const { app } = relocation;
  const { root } = app.folders;
  const planner = new Planner();
  const own = codeFor(app, foldersOf(app), options);
  readInto(planner, own, relocation, terminal);
  renameParameters(planner, own, relocation);

  // A constant outside the app may serve other apps too, so then they are all read.
  const workspace = planner.changesSharedIn((file) => !namesBelow(root, file))
    ? workspaceRoot(root)
    : undefined;
  const read = new Set(own.map(({ path }) => path));
  const others =
    workspace === undefined
      ? []
      : codeFor(app, [workspace], options).filter(({ path }) => !read.has(path));
  readInto(planner, others, relocation, terminal);

  const files = [...own, ...others];
  const importers = new Importers(() =>
    files
      .filter(({ path, apps, setup }) => isCode(path) && !isTestOf(apps, path, setup.cwd))
      .map(({ path }) => path),
  );
  return planner.plan(
    files.map(({ path }) => path),
    importers,
  );
}
