// What relink tells people.
import { namesBelow } from '../../manifest/files/folders';
import { foldersUpFrom } from '../../modules/workspace';
import { fromCwd, showPlace } from '../place';
import { table } from '../table';
import { counted, printable, type Terminal } from '../terminal';
import { diffOf } from './diff';
import type { Relinking, Revision } from './relink';

const section = (title: string, lines: readonly string[]): string[] =>
  lines.length > 0 ? [title, ...lines.map(printable), ''] : [];

const places = (rows: readonly { file: string; line?: number; says: string }[]): string[] =>
  table(
    [...rows]
      .sort((a, b) =>
        a.file === b.file ? (a.line ?? 0) - (b.line ?? 0) : a.file < b.file ? -1 : 1,
      )
      .map(({ file, line = null, says }) => [showPlace({ file: fromCwd(file), line }), says]),
    '  ',
  );

export const formatMoves = ({ moves, refiled, gone }: Relinking): string[] =>
  section(
    'Found with git',
    table(
      [
        ...moves.map(({ from, to }) => [from, `has moved to ${to}`]),
        ...refiled.map(({ route, file }) => [
          route,
          `is now in ${fromCwd(file)}, and its links stay`,
        ]),
        ...gone.map((route) => [route, 'is gone. If it has moved, run relink OLD NEW']),
      ],
      '  ',
    ),
  );

/** A diff's paths cannot lead out of the folder in which it is applied. */
function formatDiff(revisions: readonly Revision[], terminal: Terminal): string[] {
  const cwd = process.cwd();
  const folder =
    [...foldersUpFrom(cwd)].find((each) => revisions.every(({ file }) => namesBelow(each, file))) ??
    cwd;
  return [
    ...revisions.flatMap((revision) => diffOf(revision, folder, terminal)),
    '',
    ...(folder === cwd ? [] : [`The paths above start in ${printable(fromCwd(folder))}.`]),
  ];
}

export function formatRelinking(
  result: Relinking,
  revisions: readonly Revision[],
  terminal: Terminal,
): string[] {
  const { written, changes, leftovers, lookalikes, redirects } = result;
  const count = changes.reduce((sum, { lines }) => sum + lines.length, 0);
  const size = `${counted(count, 'line')} in ${counted(changes.length, 'file')}`;
  const texts = lookalikes.map((each) => ({ ...each, says: each.text }));
  return [
    ...(written || count === 0 ? [] : formatDiff(revisions, terminal)),
    written
      ? `Changed ${size}.`
      : `Would change ${size}.${count > 0 ? ' Add --write to do so.' : ''}`,
    '',
    ...section(
      'Code and config that will probably break. Mend these by hand',
      places([
        ...leftovers.map((each) => ({ ...each, says: each.why })),
        ...texts.filter(({ mayBreak }) => mayBreak),
      ]),
    ),
    ...section(
      "Tests, comments, prose and other servers' URLs, left alone",
      places(texts.filter(({ mayBreak }) => !mayBreak)),
    ),
    ...section(
      'For old bookmarks, add this to the redirects in next.config',
      redirects.map(
        ({ source, destination }) =>
          `  { source: ${JSON.stringify(source)}, destination: ${JSON.stringify(destination)}, permanent: true },`,
      ),
    ),
  ].slice(0, -1);
}
