// Who gets what an element or a call is given: next/link itself, or a function whose code can be read.
import type { TSESTree } from '@typescript-eslint/utils';
import { LIMITS } from '../limits';
import { calleeName, memberPath, type Node } from '../syntax/ast';
import { findBinding, referencesTo } from '../syntax/scope';
import {
  always,
  expandOptions,
  isUnset,
  knownText,
  newObject,
  optionsOf,
  property,
  singlesOf,
  stepsOf,
  type Closure,
  type Evaluator,
  type ObjectValue,
  type Option,
  type Single,
  type Value,
} from '../values';
import { isNextLink } from './links';
import type { HandoverSite } from './site';

export type Receiver =
  | { readonly kind: 'link'; readonly props: ObjectValue }
  | { readonly kind: 'function'; readonly closure: Closure; readonly args: readonly Value[] };

const STYLING_PACKAGE = /styled|emotion|^@mui\/|stitches|linaria|goober|chakra/;
/** Props by which a library's component is told what to render. */
const RENDERED_AS = ['component', 'as'];

/** The component inside `forwardRef(…)`, `memo(…)`, `styled(…)` and `withRouter(…)`. */
function innerComponent(value: Single): Value | undefined {
  if (value.kind !== 'unknown') return undefined;
  const { origin } = value;
  const calls = origin.steps.filter((step) => typeof step !== 'string');
  const steps = `${origin.name}.${stepsOf(origin)}`;
  const passesProps =
    /\b(?:forwardRef|memo|withRouter)\.\(\)$/.test(steps) ||
    /\b(?:styled|chakra)\.\(\)/.test(steps) ||
    (STYLING_PACKAGE.test(origin.name) && steps.includes('.default.()'));
  if (!passesProps) return undefined;
  const setsHref = calls.some(({ args }) =>
    args().some((each) => each.kind === 'object' && each.cells.has('href')),
  );
  return setsHref ? undefined : calls[0]?.args()[0];
}

const isComponent = (value: Single): boolean =>
  value.kind === 'function' || isNextLink(value) || innerComponent(value) !== undefined;

/** What `Component.defaultProps = …` assigns, for the component that a function is declared as. */
function defaultPropsOf({ node }: Closure): Node | undefined {
  let { parent: holder } = node;
  while (holder.type === 'CallExpression') holder = holder.parent;
  const { id } = holder.type === 'VariableDeclarator' ? holder : node;
  const binding = id?.type === 'Identifier' ? findBinding(id.name, holder) : undefined;
  for (const { parent } of binding ? referencesTo(binding) : []) {
    const isDefault = parent && memberPath(parent)?.endsWith('.defaultProps');
    if (isDefault && parent.parent?.type === 'AssignmentExpression') return parent.parent.right;
  }
  return undefined;
}

function withDefaultProps(
  props: ObjectValue,
  component: Closure,
  evaluator: Evaluator,
): ObjectValue {
  const written = defaultPropsOf(component);
  const defaults = written && evaluator.evaluate(written);
  if (!defaults) return props;
  if (defaults.kind !== 'object') return { ...props, otherKeys: () => defaults };
  return { ...props, cells: new Map([...defaults.cells, ...props.cells]) };
}

function render(
  type: Value,
  props: ObjectValue,
  evaluator: Evaluator,
  depth = 0,
): Option<Receiver>[] {
  if (depth > LIMITS.wrapperDepth) return [];
  const given = (key: string): Single[] =>
    props.cells.has(key) ? singlesOf(property(props, key)) : [];
  return expandOptions(optionsOf(type), (single): Option<Receiver>[] => {
    if (isNextLink(single)) return [always({ kind: 'link', props })];
    if (single.kind === 'text') return [];
    const key = RENDERED_AS.find((each) => given(each).some(isComponent));
    if (key) {
      const cells = new Map([...props.cells].filter(([each]) => each !== key));
      return render(property(props, key), { ...props, cells }, evaluator, depth + 1);
    }
    if (single.kind === 'function') {
      const args = [withDefaultProps(props, single, evaluator)];
      return [always({ kind: 'function', closure: single, args })];
    }
    const inner = innerComponent(single);
    const mayRenderTag = given('as').some(
      (as) => !isUnset(as) && /^[a-z]+$/.test(knownText(as) ?? ''),
    );
    if (!inner || mayRenderTag) return [];
    // styled-components keeps `as` for itself, and passes this on in its place.
    const forwarded = props.cells.get('forwardedAs');
    const cells = forwarded ? new Map([...props.cells, ['as', forwarded]]) : props.cells;
    return render(inner, { ...props, cells }, evaluator, depth + 1);
  });
}

/** The arguments whose positions are known. */
function leadingArguments({ arguments: args }: TSESTree.CallExpression): Node[] {
  return args.some(({ type }) => type === 'SpreadElement') ? [] : args;
}

/** The code that an element or a call is given. */
export const handedOver = ({ node }: HandoverSite): readonly Node[] =>
  node.type === 'CallExpression'
    ? leadingArguments(node)
    : node.attributes.flatMap((each) =>
        each.type === 'JSXSpreadAttribute' ? each.argument : (each.value ?? []),
      );

export function receiversOf({ node }: HandoverSite, evaluator: Evaluator): Option<Receiver>[] {
  const renderWith = (type: Node, props: Value): Option<Receiver>[] =>
    expandOptions(optionsOf(props), (single) => {
      const object = single.kind === 'object' ? single : newObject(node, false);
      return render(evaluator.evaluate(type), object, evaluator);
    });
  if (node.type === 'JSXOpeningElement') return renderWith(node.name, evaluator.evaluate(node));

  const written = leadingArguments(node);
  const args = written.map((argument) => evaluator.evaluate(argument));
  if (calleeName(node) === 'createElement' && written[0] && args[1])
    return renderWith(written[0], args[1]);
  return expandOptions(optionsOf(evaluator.evaluate(node.callee)), (closure) =>
    closure.kind === 'function' ? [always({ kind: 'function', closure, args })] : [],
  );
}
