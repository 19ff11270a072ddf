import { parseParameter } from './pattern';
import { decode, segmentsOf } from './url';

/** The routes at and below one position in a path. */
export interface Trie<R> {
  route?: R;
  statics?: Map<string, Trie<R>>;
  parameter?: Trie<R>;
  catchAll?: R;
  optionalCatchAll?: R;
}

/** Adds a route, unless one of the same shape is there already. */
export function insert<R>(root: Trie<R>, pattern: string, route: R): void {
  let node = root;
  for (const segment of segmentsOf(pattern)) {
    const parameter = parseParameter(segment);
    if (parameter?.catchAll) {
      node[parameter.optional ? 'optionalCatchAll' : 'catchAll'] ??= route;
      return;
    }
    if (parameter) {
      node = node.parameter ??= {};
    } else {
      const statics = (node.statics ??= new Map<string, Trie<R>>());
      const child = statics.get(segment) ?? {};
      statics.set(segment, child);
      node = child;
    }
  }
  node.route ??= route;
}

export function trieOf(pattern: string): Trie<string> {
  const trie: Trie<string> = {};
  insert(trie, pattern, pattern);
  return trie;
}

export function staticChild<R>(node: Trie<R>, segment: string): Trie<R> | undefined {
  const { statics } = node;
  return (
    statics?.get(segment) ?? (segment.includes('%') ? statics?.get(decode(segment)) : undefined)
  );
}

const taken = <R>(route: R | undefined, takes?: (route: R) => boolean): R | undefined =>
  route !== undefined && takes?.(route) === false ? undefined : route;

/** The first route that `takes` a path, in Next's order: static, `[id]`, `[...slug]`, `[[...slug]]`. */
export function match<R>(
  node: Trie<R>,
  path: string,
  takes?: (route: R) => boolean,
  start = 1,
): R | undefined {
  if (start >= path.length) return taken(node.route, takes) ?? taken(node.optionalCatchAll, takes);
  const slash = path.indexOf('/', start);
  const end = slash < 0 ? path.length : slash;
  const child = node.statics && staticChild(node, path.slice(start, end));
  return (
    (child && match(child, path, takes, end + 1)) ??
    (node.parameter && end > start ? match(node.parameter, path, takes, end + 1) : undefined) ??
    taken(node.catchAll, takes) ??
    taken(node.optionalCatchAll, takes)
  );
}
