import { HOLE, ID_HOLE, SEGMENT_HOLE, hasHole, mayEqual } from '../holes';
import { LIMITS } from '../limits';
import { match, staticChild, type Trie } from './trie';
import { decode, segmentsOf } from './url';

/** Pages that lie beside those of records. No id or slug is meant to spell one. */
const ACTIONS = new Set(['new', 'create', 'add', 'edit']);

/** So many pages in a folder without a parameter are a set, such as one page for each tool, and ids may name them. */
const PAGE_SET = 4;

const isPageSet = <R>({ parameter, statics }: Trie<R>): boolean =>
  !parameter &&
  [...(statics?.keys() ?? [])].filter((name) => !ACTIONS.has(name)).length >= PAGE_SET;

/** The children that one segment can lead to. */
function childrenFor<R>(node: Trie<R>, segment: string, isLast = false): Trie<R>[] {
  const children = node.parameter ? [node.parameter] : [];
  if (!hasHole(segment)) {
    const child = staticChild(node, segment);
    return child ? [child, ...children] : children;
  }
  if (segment === ID_HOLE && !isPageSet(node)) return children;
  const decoded = decode(segment);
  const isId = segment === ID_HOLE || (isLast && segment === SEGMENT_HOLE);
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
    // A written name that lands on a parameter, and an id that spells a page, are two accidents too many.
    const isIdNext = !hasHole(segment) && segments[index + 1] === ID_HOLE;
    const children = childrenFor(node, segment, isLast).map((child) =>
      isIdNext && child === node.parameter ? { ...child, statics: undefined } : child,
    );
    if (children.some((child) => at(child, index + 1))) return true;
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
