import { patternsBelow } from '../../checks/moved';
import { applyEdits } from '../../fixes/gate';
import type { Manifest } from '../../manifest/manifest';
import { workspaceRoot } from '../../modules/workspace';
import type { AppOptions } from '../../options/options';
import { redirectFor, type Move } from '../../routes/move';
import { Lines } from '../lines';
import { fromCwd, showPlace } from '../place';
import { table } from '../table';
import { counted, paint, printable, type Terminal } from '../terminal';
import { lookalikesOf, type Lookalike } from './lookalikes';
import { planMove, type FileChange, type Leftover } from './plan';
import { contentAfter, replaceFile } from './write';

interface ChangedLine {
  readonly line: number;
  readonly before: string;
  readonly after: string;
}

export interface Relinking {
  readonly written: boolean;
  readonly changes: readonly { readonly file: string; readonly lines: readonly ChangedLine[] }[];
  readonly leftovers: readonly Leftover[];
  readonly lookalikes: readonly Lookalike[];
  readonly redirect: { readonly source: string; readonly destination: string } | null;
}

/** No edit adds or removes a line, so lines can be compared one by one. */
function changedLines({ source, edits }: FileChange): ChangedLine[] {
  const [before, after] = [new Lines(source), new Lines(applyEdits(source, edits))];
  return [...new Set(edits.map(({ range }) => before.positionOf(range[0]).line))].map((line) => ({
    line,
    before: before.textOf(line),
    after: after.textOf(line),
  }));
}

export function relink(
  move: Move,
  app: Manifest,
  options: AppOptions,
  write: boolean,
  terminal: Terminal,
): Relinking {
  const { root } = app.folders;
  const inApp = planMove(move, app, root, options, terminal);
  // A constant in a shared package may serve other apps too, so then they are all read.
  const workspace = inApp.reachesOutside ? workspaceRoot(root) : undefined;
  const plan = workspace === undefined ? inApp : planMove(move, app, workspace, options, terminal);
  const lookalikes = lookalikesOf(move.from, root, plan);
  const leftovers = [...plan.leftovers];
  const changes = plan.changes.flatMap((change) => {
    const { file } = change;
    const after = contentAfter(change);
    const why = 'why' in after ? after.why : write ? replaceFile(file, after.content) : undefined;
    if (why === undefined) return { file, lines: changedLines(change) };
    leftovers.push({ file, why });
    return [];
  });
  const isFolder = patternsBelow(move.to, app).some((pattern) => pattern !== move.to);
  return {
    written: write,
    changes,
    leftovers,
    lookalikes,
    redirect: redirectFor(move, isFolder) ?? null,
  };
}

export function formatRelinking(result: Relinking, terminal: Terminal): string[] {
  const { written, changes, leftovers, lookalikes, redirect } = result;
  const diff = changes.flatMap(({ file, lines }) => [
    ...['--- a/', '+++ b/'].map((side) => paint(terminal, 'bold', side + printable(fromCwd(file)))),
    ...lines.flatMap(({ line, before, after }) => [
      paint(terminal, 'dim', `@@ -${line} +${line} @@`),
      paint(terminal, 'red', `-${printable(before)}`),
      paint(terminal, 'green', `+${printable(after)}`),
    ]),
  ]);
  const listed = (
    title: string,
    rows: readonly (readonly [Omit<Leftover, 'why'>, string])[],
  ): string[] => {
    const cells = rows.map(([{ file, line = null }, text]) => [
      showPlace({ file: fromCwd(file), line }),
      text,
    ]);
    return rows.length > 0 ? ['', title, ...table(cells, '  ').map(printable)] : [];
  };
  const size = `${counted(changes.flatMap(({ lines }) => lines).length, 'line')} in ${counted(changes.length, 'file')}`;
  return [
    ...(written || diff.length === 0 ? [] : [...diff, '']),
    written ? `Changed ${size}.` : `Would change ${size}. Add --write to do so.`,
    ...listed(
      'Could not be rewritten',
      leftovers.map((each) => [each, each.why]),
    ),
    ...listed(
      'Looks like the old route, and was left alone',
      lookalikes.map((each) => [each, each.text]),
    ),
    ...(redirect
      ? [
          '',
          'For old bookmarks, add this to the redirects in next.config',
          printable(
            `  { source: ${JSON.stringify(redirect.source)}, destination: ${JSON.stringify(redirect.destination)}, permanent: true }`,
          ),
        ]
      : []),
  ];
}
