// From what each route asks to the edits that are safe. A string changes only if all its uses agree.
import type { FileEdit, Literal, Reference, Rewriting } from '../../analysis/reference';
import type { Demand } from '../../checks/demands';
import type { Edit } from '../../fixes/code-text';
import { arrange } from '../../fixes/gate';
import { appendTo, remembered } from '../../maps';
import { Disk } from '../../modules/disk';
import type { Importers } from '../../modules/importers';
import type { Span } from '../../span';
import { Lines } from '../../lines';
import { fromCwd, showPlace } from '../place';
import { Spans } from './spans';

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
  /** The strings whose meaning is known, whether or not they change. */
  readonly understood: Spans;
  /** Those that are the paths of a backend. */
  readonly requested: Spans;
}

interface Rewrite extends Rewriting, Omit<Leftover, 'why'> {
  /** The code that uses the route. */
  readonly use?: Span;
  readonly isOnBase?: boolean;
}

export class Planner {
  readonly leftovers: Leftover[] = [];
  private readonly disk = new Disk();
  /** What each literal must read. Null when its routes disagree. */
  private readonly wanted = new Map<string, string | null>();
  /** The literals that stand behind an origin which may be another server's. */
  private readonly foreign = new Set<string>();
  private readonly understood = new Spans(this.disk);
  private readonly requested = new Spans(this.disk);
  private readonly rewrites: Rewrite[] = [];

  private keyOf({ file, range }: Literal): string {
    return `${range[0]} ${this.disk.realPath(file)}`;
  }

  private want(literal: Literal): void {
    const { text } = literal;
    const key = this.keyOf(literal);
    if (!this.wanted.has(key)) this.understood.add(literal);
    this.wanted.set(key, !this.wanted.has(key) || this.wanted.get(key) === text ? text : null);
  }

  note(reference: Reference, demand: Demand, line: number): void {
    const { at, isUse, base, kind, url } = reference;
    if (demand === 'elsewhere') {
      for (const literal of reference.literals) this.foreign.add(this.keyOf(literal));
      // No page is requested on a base of unknown origin.
      if (kind === 'api' && !url.includes('/api/'))
        for (const literal of reference.literals) this.requested.add(literal);
      return;
    }
    const place = { file: at.file, line };
    const outcome = demand !== 'stay' && ('url' in demand ? reference.rewrite(demand.url) : demand);
    const { literals } = outcome && 'edits' in outcome ? outcome : reference;
    for (const literal of literals) this.want(literal);
    if (outcome && 'edits' in outcome)
      this.rewrites.push({
        ...outcome,
        ...place,
        use: isUse ? at : undefined,
        isOnBase: base !== undefined,
      });
    else if (outcome) this.leftovers.push({ ...place, ...outcome });
  }

  /** An edit that no route shares. */
  add(edit: FileEdit, line: number): void {
    this.rewrites.push({ literals: [], edits: [edit], file: edit.file, line });
  }

  /** Whether other code may use a string that changes in a file of some kind. */
  changesSharedIn(accepts: (file: string) => boolean): boolean {
    return this.rewrites.some(({ edits, use }) =>
      edits.some(
        ({ file, range }) =>
          accepts(file) &&
          !(use?.file === file && use.range[0] <= range[0] && range[1] <= use.range[1]),
      ),
    );
  }

  /** Lists the strings that must stay for the sake of another use. */
  private listStrays(importers: Importers): Set<string> {
    const users = new Map<string, { literal: Literal; uses: Spans; isOnBase: boolean }>();
    for (const { literals, use, isOnBase = false } of this.rewrites)
      for (const literal of literals.filter(({ isChanged }) => isChanged)) {
        const known = remembered(users, this.keyOf(literal), () => ({
          literal,
          uses: new Spans(this.disk),
          isOnBase,
        }));
        if (use) known.uses.add(use);
        known.isOnBase ||= isOnBase;
      }
    const lines = new Map<string, Lines>();
    const placeOf = ({ file, range }: Span): { file: string; line: number } => ({
      file,
      line: remembered(lines, file, () => new Lines(this.disk.text(file) ?? '')).positionOf(
        range[0],
      ).line,
    });
    const strays = new Set<string>();
    for (const [key, { literal, uses, isOnBase }] of users) {
      const stray = literal.strayUse?.({ importers, isMoved: (code) => uses.hold(code) });
      const isForeign = this.requested.hold(literal) || (this.foreign.has(key) && !isOnBase);
      if (!stray && !isForeign) continue;
      const why = stray
        ? `it may be no route at ${showPlace({ file: fromCwd(stray.file), line: placeOf(stray).line })}`
        : 'it may also go to another server';
      this.leftovers.push({ ...placeOf(literal), why });
      strays.add(key);
    }
    return strays;
  }

  /** Drops the rewrites that must not be made. Their literals then stay, which may stop others. */
  private settle(isOwn: (file: string) => boolean, importers: Importers): Rewrite[] {
    const strays = this.listStrays(importers);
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
        const isListed = rewrite.literals.some((literal) => strays.has(this.keyOf(literal)));
        if (why === undefined && !isListed) return true;
        if (why !== undefined && !isListed)
          this.leftovers.push({ file: rewrite.file, line: rewrite.line, why });
        for (const literal of rewrite.literals.filter(({ isChanged }) => isChanged))
          this.wanted.set(this.keyOf(literal), null);
        return false;
      });
    }
    return pending;
  }

  plan(editable: readonly string[], importers: Importers): Plan {
    const own = new Set(editable.map((file) => this.disk.realPath(file)));
    const isOwn = (file: string): boolean => own.has(this.disk.realPath(file));
    const byFile = new Map<string, FileEdit[]>();
    for (const edit of this.settle(isOwn, importers).flatMap(({ edits }) => edits))
      appendTo(byFile, this.disk.realPath(edit.file), edit);
    const changes = [...byFile].flatMap(([file, all]) => {
      const source = all[0]?.source ?? '';
      const edits =
        [...new Set(all.map((edit) => edit.source))].length === 1 ? arrange(all) : undefined;
      if (!edits) this.leftovers.push({ file, why: 'its edits do not fit together' });
      return edits ? { file, source, edits } : [];
    });
    return {
      changes,
      leftovers: this.leftovers,
      understood: this.understood,
      requested: this.requested,
    };
  }
}
