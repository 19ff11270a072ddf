// Mends what it can after a move, and finds what is left.
import { Relocation } from '../../checks/moved';
import { redirectsFor } from '../../checks/redirects';
import type { Manifest } from '../../manifest/manifest';
import { Disk } from '../../modules/disk';
import { isCode } from '../../modules/source-files';
import type { AppOptions } from '../../options/options';
import type { Redirect } from '../../routes/move';
import type { FoundMoves } from '../git/moves';
import { Lines } from '../../lines';
import type { Terminal } from '../terminal';
import { brokenImports } from './left/imports';
import { Lookalikes, type Lookalike } from './left/lookalikes';
import { textFilesOf } from './left/text-files';
import { planMove } from './plan';
import type { Leftover, Plan } from './planner';
import { contentAfter, replaceFile } from './write';

interface ChangedLine {
  readonly line: number;
  readonly before: string;
  readonly after: string;
}

export interface Relinking extends Omit<FoundMoves, 'existed'> {
  readonly written: boolean;
  readonly changes: readonly { readonly file: string; readonly lines: readonly ChangedLine[] }[];
  readonly leftovers: readonly Leftover[];
  readonly lookalikes: readonly Lookalike[];
  /** The first of `redirects`. */
  readonly redirect: Redirect | null;
  readonly redirects: readonly Redirect[];
}

/** A file's whole text, before and after. */
export interface Revision {
  readonly file: string;
  readonly before: string;
  readonly content: string;
}

export interface Request extends FoundMoves {
  readonly write: boolean;
}

/** No edit adds or removes a line, so lines can be compared one by one. */
function changedLines({ before, content }: Revision): ChangedLine[] {
  const [old = [], next = []] = [before, content].map((text) =>
    new Lines(text.replace(/^\uFEFF/, '')).all(),
  );
  return old.flatMap((text, index) =>
    text === next[index] ? [] : { line: index + 1, before: text, after: next[index] ?? '' },
  );
}

function whatIsLeft(
  { moves, refiled, gone }: FoundMoves,
  relocation: Relocation,
  plan: Plan,
): Pick<Relinking, 'leftovers' | 'lookalikes'> {
  const { app } = relocation;
  const searched = [...moves, ...gone.map((from) => ({ from, to: '/' }))];
  const kept = refiled.map(({ route }) => route);
  const movedFiles = {
    left: [...searched.map(({ from }) => from), ...kept],
    arrived: [...moves.map(({ to }) => to), ...kept],
  };
  const lookalikes = new Lookalikes(searched, relocation, plan);
  const disk = new Disk();
  const imports = textFilesOf(app).flatMap((file) => {
    const text = disk.text(file) ?? '';
    lookalikes.search(file, text);
    return isCode(file) ? brokenImports(file, text, movedFiles, app) : [];
  });
  const leftovers = [
    ...new Map(
      [...plan.leftovers, ...imports].map((each) => [JSON.stringify(each), each]),
    ).values(),
  ];
  const explained = new Set(leftovers.map(({ file, line }) => `${line} ${disk.realPath(file)}`));
  return {
    leftovers,
    lookalikes: lookalikes.all().filter(({ file, line }) => !explained.has(`${line} ${file}`)),
  };
}

export function relink(
  request: Request,
  app: Manifest,
  options: AppOptions,
  terminal: Terminal,
): { result: Relinking; revisions: Revision[] } {
  const { existed, write, ...found } = request;
  const relocation = new Relocation(found.moves, app, existed);
  const plan = planMove(relocation, options, terminal);
  const { leftovers, lookalikes } = whatIsLeft(found, relocation, plan);
  // An old route that nothing names may be a typo.
  const isNamed =
    existed !== undefined || plan.changes.length + leftovers.length + lookalikes.length > 0;
  const redirects = isNamed ? found.moves.flatMap((move) => redirectsFor(move, relocation)) : [];

  const failures: Leftover[] = [];
  const revisions = plan.changes.flatMap((change): Revision | [] => {
    const { file } = change;
    const after = contentAfter(change);
    const why = 'why' in after ? after.why : write ? replaceFile(file, after) : undefined;
    if (why !== undefined) failures.push({ file, why });
    return why === undefined && !('why' in after) ? { file, ...after } : [];
  });
  const result = {
    written: write,
    ...found,
    changes: revisions.map((revision) => ({ file: revision.file, lines: changedLines(revision) })),
    leftovers: [...leftovers, ...failures],
    lookalikes,
    redirect: redirects[0] ?? null,
    redirects,
  };
  return { result, revisions };
}

export const isComplete = ({ leftovers, lookalikes }: Relinking): boolean =>
  leftovers.length === 0 && !lookalikes.some(({ mayBreak }) => mayBreak);
