import { LIMITS } from '../../limits';
import type { Disk } from '../../modules/disk';
import type { Trie } from '../../routes/trie';
import type { Route } from '../route';
import { listFolder } from './folders';

/** A trie whose folders are read when a URL first leads into them, so their size costs nothing. */
export function publicTrie(folder: string, disk: Disk, prefix = '', depth = 0): Trie<Route> {
  let statics: Map<string, Trie<Route>> | undefined;
  const read = (): Map<string, Trie<Route>> =>
    new Map(
      (depth < LIMITS.folderDepth ? listFolder(folder, disk) : []).map((entry) => {
        const pattern = `${prefix}/${entry.name}`;
        const route: Route = { kind: 'public', pattern, file: entry.path };
        return [
          entry.name,
          entry.isFolder ? publicTrie(entry.path, disk, pattern, depth + 1) : { route },
        ];
      }),
    );
  return {
    get statics() {
      return (statics ??= read());
    },
  };
}

export function routesIn(trie: Trie<Route>): Route[] {
  return trie.route ? [trie.route] : [...(trie.statics?.values() ?? [])].flatMap(routesIn);
}
