// Where the page of a reported route has gone, if git knows.
import type { Reference } from '../../analysis/reference';
import { Relocation } from '../../checks/moved';
import type { Manifest } from '../../manifest/manifest';
import { remembered } from '../../maps';
import { pathAfter } from '../../routes/move';
import { movesSince, routeFolders } from '../git/moves';
import { Repository } from '../git/repository';
import { fromCwd } from '../place';

/** Each costs two runs of git. */
const MOST_COMMITS = 8;

const forShell = (word: string): string => (/^[\w/.@-]+$/.test(word) ? word : `"${word}"`);

/** What has moved in the work tree, and then since each of the recent commits that removed a page. */
function relocationsIn(app: Manifest): Relocation[] {
  const repository = Repository.around(app.folders.root);
  if (!repository?.commit('HEAD')) return [];
  return ['HEAD', ...repository.commitsBeforeRemovals(routeFolders(app)).slice(0, MOST_COMMITS)]
    .map((commit) => movesSince(commit, repository, app))
    .filter(({ moves }) => moves.length > 0)
    .map(({ moves, existed }) => new Relocation(moves, app, existed));
}

export class MovedPages {
  private readonly relocations = new Map<string, Relocation[]>();

  hasAnyIn(apps: readonly Manifest[]): boolean {
    return apps.some((app) => this.relocationsOf(app).length > 0);
  }

  private relocationsOf(app: Manifest): Relocation[] {
    return remembered(this.relocations, app.folders.root, () => relocationsIn(app));
  }

  /** A sentence for a route that leads nowhere. */
  adviceOn({ url }: Reference, apps: readonly Manifest[]): string | undefined {
    for (const relocation of apps.flatMap((app) => this.relocationsOf(app))) {
      const { path } = relocation.barePathOf(url);
      const move =
        relocation.urlAfter(url, 'either') &&
        relocation.moves.find((each) => pathAfter(path, each));
      if (!move) continue;
      const folder = fromCwd(relocation.app.folders.root);
      const operands = [move.from, move.to, ...(folder === '.' ? [] : [folder])].map(forShell);
      return `${move.from} has moved to ${move.to}. To mend its links, run: next-pages-router relink ${operands.join(' ')}`;
    }
    return undefined;
  }
}
