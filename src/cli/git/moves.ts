// The pages that have moved since a commit, as the fewest moves of pages and folders.
import type { Manifest } from '../../manifest/manifest';
import { Disk } from '../../modules/disk';
import { pathAfter, type Move } from '../../routes/move';
import { pathOf, segmentsOf } from '../../routes/url';
import { pairFiles } from './pairing';
import type { Repository } from './repository';

export interface FoundMoves {
  readonly moves: readonly Move[];
  /** The routes that another file serves now, as when a page goes into `app/`. */
  readonly refiled: readonly { readonly route: string; readonly file: string }[];
  /** The routes that have vanished, and that no new file is like. */
  readonly gone: readonly string[];
  /** All the routes that there were, if git was asked. */
  readonly existed?: ReadonlySet<string>;
}

export const routeFolders = ({ folders: { pagesDir, appDir } }: Manifest): string[] =>
  [pagesDir, appDir].filter((folder) => folder !== undefined);

/** The largest folder around a page that has moved with it, and in which nothing has stayed or gone elsewhere. */
function widened(move: Move, fates: ReadonlyMap<string, string | undefined>): Move {
  const [from, to] = [segmentsOf(move.from), segmentsOf(move.to)];
  let widest = move;
  while (from.length > 1 && to.length > 1 && from.pop() === to.pop()) {
    const folder = { from: pathOf(from), to: pathOf(to) };
    const inside = [...fates].filter(
      ([former]) => former === folder.from || former.startsWith(`${folder.from}/`),
    );
    if (inside.some(([former, now]) => now !== undefined && pathAfter(former, folder) !== now))
      break;
    widest = folder;
  }
  return widest;
}

export function movesSince(commit: string, repository: Repository, app: Manifest): FoundMoves {
  const disk = new Disk();
  const stored = repository.filesAt(commit, routeFolders(app)).flatMap((each) => {
    const pattern = app.routeOf(each.file)?.pattern;
    return pattern === undefined ? [] : { ...each, pattern };
  });
  const formers = new Set(stored.map(({ pattern }) => pattern));
  const present = new Map(
    app.routes.flatMap(({ pattern, file }) =>
      file === undefined ? [] : [[pattern, file] as const],
    ),
  );
  const vanished = stored.filter(({ pattern }) => !present.has(pattern));
  const added = new Map(
    [...present].flatMap(([pattern, file]) =>
      formers.has(pattern) ? [] : [[file, pattern] as const],
    ),
  );
  const texts = vanished.length > 0 && added.size > 0 ? repository.textsOf(vanished) : [];
  const pairs = pairFiles(
    texts.map((text, index) => ({ file: vanished[index]?.file ?? '', text })),
    [...added.keys()].map((file) => ({ file, text: disk.text(file) ?? '' })),
  );

  const fates = new Map(
    stored.map(({ pattern, file }) => [
      pattern,
      present.has(pattern) ? pattern : added.get(pairs.get(file) ?? ''),
    ]),
  );
  const pages = [...fates].flatMap(([from, to]) =>
    to === undefined || to === from ? [] : { from, to },
  );
  const all = [
    ...new Map(
      pages.map((move) => widened(move, fates)).map((move) => [`${move.from} ${move.to}`, move]),
    ).values(),
  ];
  // A folder's move stands for those within it, and takes along a page that was rewritten on the way.
  const moves = all.filter(
    (move) =>
      !all.some(
        (other) =>
          other !== move &&
          other.from.length < move.from.length &&
          pathAfter(move.from, other) === move.to,
      ),
  );
  const isTakenAlong = (former: string): boolean =>
    moves.some((move) => present.has(pathAfter(former, move) ?? ''));
  return {
    existed: formers,
    moves,
    refiled: stored.flatMap(({ pattern, file }) => {
      const now = present.get(pattern);
      return now !== undefined && now !== file && disk.kind(file) === 'none'
        ? { route: pattern, file: now }
        : [];
    }),
    gone: [...fates].flatMap(([former, now]) =>
      now !== undefined || isTakenAlong(former) ? [] : former,
    ),
  };
}
