// A site inside loops is read once for each item, so that its value, its guards and its wrappers
// all see the same one.
import { LIMITS } from '../limits';
import { guardsOf } from '../sites/reading/guards';
import type { Reader } from '../sites/reading/reader';
import { isWithin, type Node } from '../syntax/ast';
import { loopsAround, type Loop } from '../syntax/loops';
import { NO_CHOICES, isPossible, type Choice, type Evaluator, type Value } from '../values';

export interface Situation {
  readonly evaluator: Evaluator;
  /** The choices that lead to it. */
  readonly assumed: readonly Choice[];
  /** The known item of each loop, from the outside in. */
  readonly items: readonly Value[];
  /** It stands for every round of this loop and those inside it: what is wrong here is one mistake. */
  readonly anyRoundOf?: Loop;
}

export const startOf = (evaluator: Evaluator): Situation => ({
  evaluator,
  assumed: NO_CHOICES,
  items: [],
});

function roundsIn(outer: Situation, loop: Loop): Situation[] | undefined {
  return outer.evaluator.roundsOf(loop)?.map(({ value: { evaluator, item }, choices }) => ({
    ...outer,
    evaluator,
    assumed: [...outer.assumed, ...choices],
    items: item.kind === 'unknown' ? outer.items : [...outer.items, item],
  }));
}

interface Rounds {
  /** What all rounds have in common, if any item is known. */
  readonly general?: Situation;
  readonly each: readonly Situation[];
}

function roundsAround(site: Node, start: Situation, outermost?: Node): Rounds {
  let each: Situation[] = [start];
  let general: Situation | undefined;
  for (const loop of loopsAround(site, outermost)) {
    const inner = each.map((outer) => roundsIn(outer, loop));
    const rounds = inner.flatMap((situations) => situations ?? []);
    const fits = !inner.includes(undefined) && rounds.length <= LIMITS.alternatives;
    const isKnown = !fits || rounds.some(({ items }) => items.length > start.items.length);
    const outer = general ?? (isKnown ? each[0] : undefined);
    general = outer && {
      ...outer,
      evaluator: outer.evaluator.anyRoundOf(loop),
      anyRoundOf: general?.anyRoundOf ?? loop,
    };
    each = fits || !general ? rounds : [general];
  }
  return { general, each };
}

/** The situation at the site itself. Undefined when its guards never let it get there. */
function pastGuards(
  situation: Situation,
  guards: ReturnType<typeof guardsOf>,
): Situation | undefined {
  const { evaluator, anyRoundOf } = situation;
  const assumed = [...situation.assumed];
  for (const guard of guards) {
    const choices = evaluator.choicesFor(guard);
    if (!choices) return undefined;
    // Some item gets past a guard that someone wrote, although we may not know which.
    const isGranted = anyRoundOf !== undefined && isWithin(guard.node, anyRoundOf.node);
    assumed.push(...choices.map((choice) => (isGranted ? { ...choice, isGranted } : choice)));
  }
  return isPossible(assumed) ? { ...situation, assumed } : undefined;
}

/** Each way in which the code from `outermost` inwards reaches a site. The general one comes first. */
export function situationsAt(
  site: Node,
  start: Situation,
  outermost?: Node,
  isWanted: (situation: Situation) => boolean = () => true,
): Situation[] {
  const { general, each } = roundsAround(site, start, outermost);
  const wanted = each.filter(isWanted);
  if (wanted.length === 0) return [];
  const guards = guardsOf(site, outermost);
  const reached = wanted.flatMap((situation) => pastGuards(situation, guards) ?? []);
  const common =
    general &&
    reached.length > 0 &&
    each[0] !== general &&
    isWanted(general) &&
    pastGuards(general, guards);
  return common ? [common, ...reached] : reached;
}

/**
 * A first look, without guards or wrappers: what `read` gives in each round. Other files are read
 * only if they can say more about a path.
 */
export function glanceAt<T>(
  site: Node,
  reader: Reader,
  read: (evaluator: Evaluator) => T[],
  isPartial: (result: T) => boolean,
): T[] {
  const readAll = (evaluator: Evaluator): T[] =>
    loopsAround(site).length === 0
      ? read(evaluator)
      : roundsAround(site, startOf(evaluator)).each.flatMap((round) => read(round.evaluator));
  const local = readAll(reader.local);
  return local.some(isPartial) ? readAll(reader.imports) : local;
}
