// relink, from its operands to its text and status.
import path from 'node:path';
import { patternsBelow } from '../../checks/moved';
import { ownerOf } from '../../manifest/find-app';
import type { Manifest } from '../../manifest/manifest';
import { Disk } from '../../modules/disk';
import { UsageError } from '../arguments';
import type { Invocation, Outcome } from '../invocation';
import { movesSince, type FoundMoves } from '../git/moves';
import { Repository } from '../git/repository';
import { asRoute, noSuchRoute, oneApp } from '../operands';
import { fromCwd } from '../place';
import { printable } from '../terminal';
import { formatMoves, formatRelinking } from './format';
import { isComplete, relink } from './relink';

function movesInGit(since: string | undefined, app: Manifest): FoundMoves {
  const { root } = app.folders;
  const repository = Repository.around(root);
  const otherwise = 'Name the old route and the new one: relink OLD NEW.';
  if (!repository)
    throw new UsageError(
      `relink asks git what has moved, but ${root} is in no repository that git can read. ${otherwise}`,
    );
  const commit = repository.commit(since ?? 'HEAD');
  if (commit !== undefined) return movesSince(commit, repository, app);
  throw new UsageError(
    since === undefined
      ? `The repository of ${fromCwd(root)} has no commit yet. ${otherwise}`
      : `--since takes a commit, and git knows no '${since}'.`,
  );
}

function givenMove(from: string, to: string, app: Manifest): FoundMoves {
  const move = { from: asRoute('relink', from, app), to: asRoute('relink', to, app) };
  if (move.from === move.to) throw new UsageError('The old and the new route are the same.');
  if (patternsBelow(move.to, app).length === 0) throw noSuchRoute(move.to, app);
  return { moves: [move], refiled: [], gone: [] };
}

/** A page's file says which app is meant. */
function appAround(file: string): string | undefined {
  const whole = path.resolve(file);
  return new Disk().kind(whole) === 'file' ? ownerOf(path.dirname(whole))?.root : undefined;
}

export function relinkCommand({ operands, flags, options, terminal }: Invocation): Outcome {
  const [first, to, dir, extra] = operands;
  const isFromGit = to === undefined;
  const isLoneRoute =
    isFromGit && first !== undefined && new Disk().kind(path.resolve(first)) !== 'folder';
  if (extra !== undefined || isLoneRoute)
    throw new UsageError(
      'relink takes the old route and the new one, or neither, and at most one folder. See --help.',
    );
  if (!isFromGit && flags.since !== undefined)
    throw new UsageError('relink takes two routes or --since, not both.');
  const app = oneApp(isFromGit ? first : (dir ?? appAround(to)), options);
  const found = isFromGit ? movesInGit(flags.since, app) : givenMove(first ?? '', to, app);
  if (found.moves.length + found.refiled.length + found.gone.length === 0 && !flags.json) {
    const advice =
      flags.since === undefined ? ' For moves that are committed, add --since REF.' : '';
    return {
      status: 0,
      text: printable(`No page has moved since ${flags.since ?? 'the last commit'}.${advice}`),
    };
  }

  const { result, revisions } = relink(
    { ...found, write: flags.write === true },
    app,
    options,
    terminal,
  );
  const text = flags.json
    ? JSON.stringify(result, null, 2)
    : [
        ...(isFromGit ? formatMoves(result) : []),
        ...formatRelinking(result, revisions, terminal),
      ].join('\n');
  return { status: isComplete(result) ? 0 : 1, text };
}
