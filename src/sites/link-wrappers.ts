// A component is a link when rendering it with the given props hands the same `href` to next/link.
import { LIMITS } from '../limits';
import type { Node } from '../syntax/ast';
import {
  property,
  read,
  singlesOf,
  stepsOf,
  type Evaluator,
  type ObjectValue,
  type Single,
  type Value,
} from '../values';

export function isNextLink(value: Single): boolean {
  const origin = value.kind === 'unknown' ? value.origin : undefined;
  if (
    origin?.root !== 'package' ||
    !/^next\/(?:link|dist\/client\/link)(?:\.js)?$/.test(origin.name)
  )
    return false;
  return stepsOf(origin) === 'default' || origin.steps.length === 0;
}

const STYLING_PACKAGE = /styled|emotion|^@mui\/|stitches|linaria|goober|chakra/;

/** The component inside `forwardRef(…)`, `memo(…)`, `styled(…)` and `withRouter(…)`. */
function innerComponent(value: Single): Value | undefined {
  const origin = value.kind === 'unknown' ? value.origin : undefined;
  const call = origin?.steps.find((step) => typeof step === 'function');
  if (!origin || !call) return undefined;
  const steps = `${origin.name}.${stepsOf(origin)}`;
  const passesProps =
    /\b(?:forwardRef|memo|withRouter)\.\(\)$/.test(steps) ||
    /\b(?:styled|chakra)\.\(\)/.test(steps) ||
    (STYLING_PACKAGE.test(origin.name) && steps.includes('.default.()'));
  const setsHref = origin.steps.some(
    (step) =>
      typeof step === 'function' &&
      step().some((each) => each.kind === 'object' && each.cells.has('href')),
  );
  return passesProps && !setsHref ? call()[0] : undefined;
}

const isComponent = (value: Single): boolean =>
  value.kind === 'function' || isNextLink(value) || innerComponent(value) !== undefined;

/** The props that next/link gets on each way through a component that hands it `href`. */
export function linksRenderedBy(
  component: Value,
  props: ObjectValue,
  href: Value,
  evaluator: Evaluator,
  node: Node,
): ObjectValue[] {
  const found: ObjectValue[] = [];
  const searched = new Set<Single>();

  const render = (type: Value, given: ObjectValue, depth: number): void => {
    if (
      depth > LIMITS.wrapperDepth ||
      ![...given.cells.values()].some((cell) => read(cell) === href)
    )
      return;
    for (const single of singlesOf(type)) {
      if (isNextLink(single)) {
        if (property(given, 'href') === href) found.push(given);
        continue;
      }
      // `component={Link}` and `as={Link}` choose what a library's component renders.
      const key = ['component', 'as'].find(
        (each) => given.cells.has(each) && singlesOf(property(given, each)).some(isComponent),
      );
      const inner = innerComponent(single);
      const rendersTag = given.cells.has('as') && /^[a-z]+$/.test(textOf(property(given, 'as')));
      if (key && single.kind !== 'text') {
        const cells = new Map(given.cells);
        cells.delete(key);
        render(property(given, key), { ...given, cells }, depth + 1);
      } else if (inner && !rendersTag) {
        render(inner, given, depth + 1);
      } else if (single.kind === 'function') {
        search(evaluator.call(single, [given], node), depth + 1);
      }
    }
  };

  const search = (tree: Value, depth: number): void => {
    for (const single of singlesOf(tree)) {
      if (searched.has(single)) continue;
      searched.add(single);
      if (single.kind === 'list') for (const item of single.items) search(item, depth);
      if (single.kind !== 'element') continue;
      render(single.type, single.props, depth);
      search(property(single.props, 'children'), depth);
    }
  };

  render(component, props, 0);
  return found;
}

const textOf = (value: Value): string => (value.kind === 'text' ? value.text : '');
