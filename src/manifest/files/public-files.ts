import path from 'node:path';
import { HOLE, mayEqual } from '../../holes';
import { LIMITS } from '../../limits';
import type { Disk } from '../../modules/disk';
import { foldersUpFrom } from '../../modules/workspace';
import type { Trie } from '../../routes/trie';
import { listFolder, namesBelow } from './folders';
import type { Route } from '../route';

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

/**
 * Paths in `public/` that .gitignore names, with a hole for each wildcard. The build writes them
 * (a sitemap, a feed), so they are served although a fresh checkout lacks them.
 */
export function generatedPaths(root: string, disk: Disk): string[] {
  const paths: string[] = [];
  for (const folder of foldersUpFrom(root)) {
    const own = (namesBelow(folder, path.join(root, 'public')) ?? []).join('/');
    for (const line of disk.text(path.join(folder, '.gitignore'))?.split('\n') ?? []) {
      const rule = line
        .trim()
        .replace(/\*\*\/|\*+/g, HOLE)
        .replace(/^\/|\/$/g, '');
      const [, start, rest] = /^(.*?public)(\/.*)$/.exec(rule) ?? [];
      const feed = /^(?:sitemap|robots|rss|feed|atom)[^/]*$/.test(rule) ? `/${rule}` : undefined;
      const ignored = start && mayEqual(start, own) ? rest : feed;
      if (ignored && ignored !== `/${HOLE}`) paths.push(ignored);
    }
    if (disk.kind(path.join(folder, '.git')) !== 'none') break;
  }
  return paths;
}
