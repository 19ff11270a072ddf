import { HOLE, SEGMENT_HOLE, hasHole, mayEqual } from '../holes';
import { LIMITS } from '../limits';
import { match, staticChild, type Trie } from './trie';
import { decode, segmentsOf } from './url';

/** Pages that lie beside those of records. No id or slug is meant to spell one. */
const ACTIONS = new Set(['new', 'create', 'add', 'edit']);

/** The children that one segment can lead to. */
function childrenFor<R>(node: Trie<R>, segment: string, isLast = false): Trie<R>[] {
  const children = node.parameter ? [node.parameter] : [];
  if (!hasHole(segment)) {
    const child = staticChild(node, segment);
    return child ? [child, ...children] : children;
  }
  const decoded = decode(segment);
  const isId = isLast && segment === SEGMENT_HOLE;
  for (const [name, child] of node.statics ?? [])
    if (mayEqual(decoded, name) && !(isId && ACTIONS.has(name))) children.push(child);
  return children;
}

/**
 * Whether some filling of a path's holes gives a route that `accepts` takes. Unless it is
 * known to stay within a segment, a hole may be several, and a last one may be empty. Past the step limit the answer is yes.
 */
export function mayMatch<R>(
  root: Trie<R>,
  path: string,
  accepts: (route: R) => boolean = () => true,
): boolean {
  const takes = (route: R | undefined): boolean => route !== undefined && accepts(route);
  if (!hasHole(path)) return takes(match(root, path));

  const segments = segmentsOf(path);
  const tried = segments.map(() => ({ at: new Set<Trie<R>>(), inside: new Set<Trie<R>>() }));
  let steps = 0;
  const isNew = (seen: Set<Trie<R>> | undefined, node: Trie<R>): boolean => {
    if (!seen || seen.has(node)) return false;
    seen.add(node);
    steps += 1 + (node.statics?.size ?? 0);
    return true;
  };
  const ends = (node: Trie<R>): boolean => takes(node.route) || takes(node.optionalCatchAll);
  const takesAnything = (node: Trie<R>): boolean =>
    takes(node.catchAll) || takes(node.optionalCatchAll) || steps > LIMITS.matchSteps;

  const at = (node: Trie<R>, index: number): boolean => {
    const segment = segments[index];
    if (segment === undefined) return ends(node);
    if (!isNew(tried[index]?.at, node)) return false;
    const isLast = index === segments.length - 1;
    const mayBeEmpty = isLast && segment.replaceAll(HOLE, '') === '';
    if (takesAnything(node) || (mayBeEmpty && ends(node))) return true;
    if (childrenFor(node, segment, isLast).some((child) => at(child, index + 1))) return true;
    const head = segment.slice(0, segment.indexOf(HOLE) + 1);
    const tail = segment.slice(segment.lastIndexOf(HOLE));
    return head !== '' && childrenFor(node, head).some((child) => inside(child, index, tail));
  };

  /** The hole in segment `index` has run past a slash, and will end in a segment like `tail`. */
  const inside = (node: Trie<R>, index: number, tail: string): boolean =>
    isNew(tried[index]?.inside, node) &&
    (takesAnything(node) ||
      childrenFor(node, tail).some((child) => at(child, index + 1)) ||
      childrenFor(node, HOLE).some((child) => inside(child, index, tail)));

  return at(root, 0);
}
