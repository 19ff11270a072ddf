import { HOLE, hasHole, knownStart } from '../holes';
import { LIMITS } from '../limits';
import { appendTo, remembered } from '../maps';
import { mayMatch } from './hole-match';
import { parseParameter } from './pattern';
import { slips } from './spelling';
import { insert, match, staticChild, type Trie } from './trie';
import { decode, escapeSegment, pathOf, segmentsOf } from './url';

export interface Closest {
  readonly path: string;
  /** How much was misspelt. Parameters that were only filled in or renamed count for nothing. */
  readonly slips: number;
}

interface Patterned {
  readonly pattern: string;
}

const MOST_SLIPS = 4.5;
/** Reading a word as a parameter's value is likelier than two slips, and less likely than one. */
const FILLED_IN = 1.5;
/** All else being equal, a page of its own beats a parameter. */
const PARAMETER = 0.01;

/**
 * The nearest served path, found segment by segment. Exact segments are tried first and bound the
 * search, so siblings are compared only where something is misspelt. The result is a URL that keeps
 * the parameter values and holes or, with `asPattern`, the route's pattern.
 */
export function closestPath<R extends Patterned>(
  root: Trie<R>,
  path: string,
  asPattern: boolean,
  accepts: (route: R) => boolean = () => true,
): Closest | undefined {
  const written = segmentsOf(path);
  const hasHoles = hasHole(path);
  const chosen: string[] = [];
  let best: Closest | undefined;
  let bestCost = Infinity;
  let steps = 0;

  const finish = (route: R | undefined, index: number, cost: number, slipped: number): void => {
    if (!route || cost >= bestCost || !accepts(route)) return;
    let found = route.pattern;
    if (!asPattern) {
      found = pathOf(
        written.map((segment, at) => (at < index ? chosen[at] : undefined) ?? segment),
      );
    } else if (hasHoles) {
      const kept = chosen
        .slice(0, index)
        .map((segment) => (hasHole(segment) ? segment : undefined));
      found = pathOf(segmentsOf(found).map((own, at) => kept[at] ?? own));
    }
    best = { path: found, slips: slipped };
    bestCost = cost;
  };

  const visit = (node: Trie<R>, index: number, cost: number, slipped: number): void => {
    if (cost >= bestCost || slipped > MOST_SLIPS || steps++ > LIMITS.matchSteps) return;
    const segment = written[index];
    if (segment === undefined) {
      const continues = written[index - 1]?.endsWith(HOLE) === true && !asPattern;
      finish(
        node.route ?? node.optionalCatchAll ?? (continues ? anyBelow(node) : undefined),
        index,
        cost,
        slipped,
      );
      return;
    }
    const enter = (child: Trie<R> | undefined, name: string, more: number, slip: number): void => {
      chosen[index] = name;
      if (child) visit(child, index + 1, cost + more + slip, slipped + slip);
    };
    const word = hasHoles ? knownStart(segment) : segment;
    const holes = segment.slice(word.length);
    const isParameter = asPattern && parseParameter(segment) !== undefined;
    const asValue = asPattern && !isParameter && !holes ? FILLED_IN : PARAMETER;

    enter(staticChild(node, word), segment, 0, 0);
    enter(node.parameter, segment, asValue, 0);
    finish(node.catchAll ?? node.optionalCatchAll, index, cost + asValue + PARAMETER, slipped);
    if (word === '' && index === written.length - 1)
      finish(node.route, index, cost + PARAMETER, slipped);
    if (isParameter || cost + PARAMETER >= bestCost || !node.statics) return;
    steps += node.statics.size;
    if (word === '') for (const child of node.statics.values()) enter(child, segment, PARAMETER, 0);
    for (const [name, slip] of word === '' ? [] : namesLike(word, node)) {
      enter(node.statics.get(name), (asPattern ? name : escapeSegment(name)) + holes, 0, slip);
    }
  };

  visit(root, 0, 0, 0);
  return best;
}

/** The nearest URL that fits one pattern. */
export function closestFit(pattern: string, path: string): string | undefined {
  const trie: Trie<Patterned> = {};
  insert(trie, pattern, { pattern });
  return closestPath(trie, path, false)?.path;
}

type Similar = readonly [name: string, slips: number];

const similarNames = new WeakMap<object, Map<string, Similar[]>>();

/** The children that a word may be a misspelling of. An editor asks the same on every keystroke. */
export function namesLike<R>(word: string, node: Trie<R>): Similar[] {
  let remembered = similarNames.get(node);
  if (!remembered || remembered.size >= LIMITS.cachedSpellings)
    similarNames.set(node, (remembered = new Map<string, Similar[]>()));
  let similar = remembered.get(word);
  if (similar) return similar;
  remembered.set(word, (similar = []));
  const decoded = decode(word);
  for (const name of node.statics?.keys() ?? []) {
    const count = slips(decoded, name);
    if (count > 0 && count < Infinity) similar.push([name, count]);
  }
  return similar.sort((a, b) => a[1] - b[1]);
}

function anyBelow<R>(node: Trie<R>): R | undefined {
  const [child = node.parameter] = node.statics?.values() ?? [];
  return node.route ?? node.catchAll ?? node.optionalCatchAll ?? (child && anyBelow(child));
}

/** What a folder below the root holds under a name, and the path of that folder. */
type Entry = readonly [node: Trie<unknown>, folder: string];

const entryIndexes = new WeakMap<Trie<unknown>, Map<string, Entry[]>>();

/** The shallowest come first. */
function entriesByName(root: Trie<unknown>): Map<string, Entry[]> {
  const entries = new Map<string, Entry[]>();
  const folders: Entry[] = [[root, '']];
  for (const [folder, path] of folders)
    for (const [name, inner] of folder.statics ?? []) {
      if (path) appendTo(entries, name, [inner, path]);
      if (inner.statics && folders.length < LIMITS.matchSteps)
        folders.push([inner, `${path}/${escapeSegment(name)}`]);
    }
  return entries;
}

/** The served paths that end like one, in other folders. The shortest come first. */
export function pathsEndingIn<R>(root: Trie<R>, path: string): string[] {
  const name = decode(segmentsOf(path)[0] ?? '');
  const index = remembered(entryIndexes, root, () => entriesByName(root));
  return (index.get(name) ?? [])
    .filter(([node]) => mayMatch({ statics: new Map([[name, node]]) }, path))
    .map(([, folder]) => folder + path);
}

/**
 * A page of the same name that lies elsewhere: the path has a folder too many or too few, lacks a
 * slash, or is the page's file name. Undefined unless exactly one page is that near.
 */
export function movedPath<R extends Patterned>(root: Trie<R>, path: string): string | undefined {
  const bare = path
    .replace(/^(?:\/src)?\/pages(?=\/)/, '')
    .replace(/\.(?:[jt]sx?|html)$/, '')
    .replace(/\/index$/, '');
  if (bare !== path && mayMatch(root, bare || '/')) return bare || '/';

  const segments = segmentsOf(path);
  const name = segments[segments.length - 1];
  if (name === undefined || hasHole(name)) return undefined;
  const found = new Set<string>();
  const consider = (candidate: readonly string[]): void => {
    if (match(root, pathOf(candidate))?.pattern.endsWith(`/${name}`)) found.add(pathOf(candidate));
  };
  let node: Trie<R> | undefined = root;
  segments.forEach((segment, index) => {
    const before = segments.slice(0, index);
    if (index < segments.length - 1 && !hasHole(segment))
      consider([...before, ...segments.slice(index + 1)]);
    for (const [folder, child] of node?.statics ?? []) {
      if (child.statics?.has(segment))
        consider([...before, escapeSegment(folder), ...segments.slice(index)]);
      const joined = segment.startsWith(folder)
        ? segment.slice(folder.length).replace(/^[-_.]/, '')
        : '';
      const split =
        child.statics?.has(joined) &&
        pathOf([...before, folder, joined, ...segments.slice(index + 1)]);
      if (split && match(root, split)) found.add(split);
    }
    node = node && (staticChild(node, segment) ?? node.parameter);
  });
  return found.size === 1 ? [...found][0] : undefined;
}
