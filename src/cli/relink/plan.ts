// The edits that mend an app after a move. A literal changes only if every route made of it agrees.
import type { FileEdit, Literal, Reference, Rewriting } from '../../analysis/reference';
import { demandOn, type Demand } from '../../checks/moved';
import type { Edit } from '../../fixes/code-text';
import { arrange } from '../../fixes/gate';
import type { Manifest } from '../../manifest/manifest';
import { appendTo } from '../../maps';
import { Disk } from '../../modules/disk';
import { isCode, sourceFilesIn } from '../../modules/source-files';
import type { AppOptions } from '../../options/options';
import type { Move } from '../../routes/move';
import { Lines } from '../lines';
import { appFilesAt, belongsTo, scan } from '../scan';
import type { Terminal } from '../terminal';

export interface FileChange {
  /** With links resolved. */
  readonly file: string;
  readonly source: string;
  readonly edits: readonly Edit[];
}

export interface Leftover {
  readonly file: string;
  readonly line?: number;
  readonly why: string;
}

export interface Plan {
  readonly changes: readonly FileChange[];
  readonly leftovers: readonly Leftover[];
  /** For each file, the literals whose meaning is known, whether or not they change. */
  readonly understood: ReadonlyMap<string, readonly Literal['range'][]>;
  /** Some route is written in a file that was not among those read. */
  readonly reachesOutside: boolean;
}

type Rewrite = Rewriting & Omit<Leftover, 'why'>;

class Planner {
  private readonly disk = new Disk();
  /** What each literal must read. Null when its routes disagree. */
  private readonly wanted = new Map<string, string | null>();
  private readonly understood = new Map<string, Literal['range'][]>();
  private readonly rewrites: Rewrite[] = [];
  readonly leftovers: Leftover[] = [];

  private keyOf({ file, range }: Literal): string {
    return `${range[0]} ${this.disk.realPath(file)}`;
  }

  private want(literal: Literal): void {
    const { text } = literal;
    const key = this.keyOf(literal);
    if (!this.wanted.has(key)) appendTo(this.understood, literal.file, literal.range);
    this.wanted.set(key, !this.wanted.has(key) || this.wanted.get(key) === text ? text : null);
  }

  note(reference: Reference, demand: Demand, line: number): void {
    const place = { file: reference.at.file, line };
    const outcome = demand !== 'stay' && ('url' in demand ? reference.rewrite(demand.url) : demand);
    const { literals } = outcome && 'edits' in outcome ? outcome : reference;
    for (const literal of literals) this.want(literal);
    if (outcome && 'edits' in outcome) this.rewrites.push({ ...outcome, ...place });
    else if (outcome) this.leftovers.push({ ...place, ...outcome });
  }

  /** Drops the rewrites that must not be made. Their literals then stay, which may stop others. */
  private settle(isOwn: (file: string) => boolean): Rewrite[] {
    const obstacleTo = ({ literals, edits }: Rewrite): string | undefined => {
      if (!edits.every(({ file }) => isOwn(file)))
        return 'it is written in a file that is installed or ignored';
      const isAgreed = literals.every(
        (literal) => this.wanted.get(this.keyOf(literal)) === literal.text,
      );
      return isAgreed ? undefined : 'it shares a string with a route that stays as it is';
    };
    let pending = this.rewrites;
    for (let count = -1; count !== pending.length;) {
      count = pending.length;
      pending = pending.filter((rewrite) => {
        const why = obstacleTo(rewrite);
        if (why === undefined) return true;
        this.leftovers.push({ file: rewrite.file, line: rewrite.line, why });
        for (const literal of rewrite.literals.filter(({ isChanged }) => isChanged))
          this.wanted.set(this.keyOf(literal), null);
        return false;
      });
    }
    return pending;
  }

  plan(editable: readonly string[]): Plan {
    const own = new Set(editable.map((file) => this.disk.realPath(file)));
    const isOwn = (file: string): boolean => own.has(this.disk.realPath(file));
    const byFile = new Map<string, FileEdit[]>();
    for (const edit of this.settle(isOwn).flatMap(({ edits }) => edits))
      appendTo(byFile, this.disk.realPath(edit.file), edit);
    const changes = [...byFile].flatMap(([file, all]) => {
      const source = all[0]?.source ?? '';
      const edits = all.every((edit) => edit.source === source) ? arrange(all) : undefined;
      if (!edits) this.leftovers.push({ file, why: 'its edits do not fit together' });
      return edits ? { file, source, edits } : [];
    });
    return {
      changes,
      leftovers: [...new Map(this.leftovers.map((each) => [JSON.stringify(each), each])).values()],
      understood: this.understood,
      reachesOutside: this.rewrites.some(({ edits }) => edits.some(({ file }) => !isOwn(file))),
    };
  }
}

/** Reads the code below `root`. The routes of other apps there do not move, and so protect what they share. */
export function planMove(
  move: Move,
  app: Manifest,
  root: string,
  options: AppOptions,
  terminal: Terminal,
): Plan {
  const files = appFilesAt(root, options);
  const planner = new Planner();
  const inApp = new Set(files.filter((file) => belongsTo(file, app)).map(({ path }) => path));
  scan(files, terminal, (path, file) => {
    if ('why' in file)
      return void planner.leftovers.push({
        file: path,
        line: file.line,
        why: `the file ${file.why}`,
      });
    const lines = new Lines(file.text);
    for (const reference of file.analysis.references()) {
      const demand = demandOn(reference, move, inApp.has(path) ? app : undefined);
      if (demand) planner.note(reference, demand, lines.positionOf(reference.at.range[0]).line);
    }
  });
  return planner.plan(sourceFilesIn(root, isCode, new Disk()));
}
