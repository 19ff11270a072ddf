// Who gets what an element or a call is given: next/link, the browser, or code that can be read.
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
  unknown,
  type Closure,
  type Evaluator,
  type ObjectValue,
  type Option,
  type Single,
  type Value,
} from '../values';
import { isNextLink } from './links';
import { requestBy } from './requests';
import type { AddressKind, HandoverSite, RequestKind } from './site';

export type Receiver =
  | { readonly type: 'link'; readonly props: ObjectValue }
  | { readonly type: 'url'; readonly kind: AddressKind | RequestKind; readonly url: Value }
  /** A function or a class, and the evaluator for its code. */
  | { readonly type: 'code'; readonly owner: Node; readonly evaluator: Evaluator };

const entering = (
  closure: Closure,
  args: readonly Value[],
  evaluator: Evaluator,
): Option<Receiver> =>
  always({ type: 'code', owner: closure.node, evaluator: evaluator.inside(closure, args) });

const STYLING_PACKAGE = /styled|emotion|^@mui\/|stitches|linaria|goober|chakra/;
/** Props by which a library's component is told what to render. */
const RENDERED_AS = ['component', 'as', 'LinkComponent', 'linkComponent'];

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

/** A component that a package exports as it is, or `styled.a`. One that a call makes may do anything. */
function isLibraryComponent(value: Single): boolean {
  if (value.kind !== 'unknown' || value.origin.root !== 'package') return false;
  const steps = stepsOf(value.origin);
  return (
    !/^next[/-]|rout|intl|i18n|svg|pdf|email/.test(value.origin.name) &&
    (!steps.includes('(') || /\.a\./.test(steps))
  );
}

const isComponent = (value: Single): boolean =>
  value.kind === 'function' || isNextLink(value) || innerComponent(value) !== undefined;

/** What `Component.defaultProps = …` assigns, for the component that a function is declared as. */
function defaultPropsOf(node: Node): Node | undefined {
  const fields =
    node.type === 'ClassDeclaration' || node.type === 'ClassExpression' ? node.body.body : [];
  const field = fields.find((each) => 'key' in each && memberPath(each.key) === 'defaultProps');
  if (field && 'value' in field) return field.value ?? undefined;
  let holder = node.parent ?? node;
  while (holder.type === 'CallExpression') holder = holder.parent;
  const named = holder.type === 'VariableDeclarator' ? holder : node;
  const id = 'id' in named ? named.id : undefined;
  const binding = id?.type === 'Identifier' ? findBinding(id.name, holder) : undefined;
  for (const { parent } of binding ? referencesTo(binding) : []) {
    const isDefault = parent && memberPath(parent)?.endsWith('.defaultProps');
    if (isDefault && parent.parent?.type === 'AssignmentExpression') return parent.parent.right;
  }
  return undefined;
}

function withDefaultProps(props: ObjectValue, component: Node, evaluator: Evaluator): ObjectValue {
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
  const followed = (kind: AddressKind): Option<Receiver>[] =>
    props.cells.has('href') ? [always({ type: 'url', kind, url: property(props, 'href') })] : [];
  return expandOptions(optionsOf(type), (single): Option<Receiver>[] => {
    if (isNextLink(single)) return [always({ type: 'link', props })];
    if (single.kind === 'text') return single.text === 'a' ? followed('address') : [];
    const key = RENDERED_AS.find((each) => given(each).some(isComponent));
    if (key) {
      const cells = new Map([...props.cells].filter(([each]) => each !== key));
      return render(property(props, key), { ...props, cells }, evaluator, depth + 1);
    }
    if (single.kind === 'function')
      return [entering(single, [withDefaultProps(props, single.node, evaluator)], evaluator)];
    if (single.kind === 'unknown' && /^Class/.test(single.node.type)) {
      const instance = { ...newObject(single.node, false), otherKeys: () => unknown(single.node) };
      instance.cells.set('props', { value: withDefaultProps(props, single.node, evaluator) });
      return [
        always({
          type: 'code',
          owner: single.node,
          evaluator: evaluator.insideClass(single.node, instance),
        }),
      ];
    }
    const inner = innerComponent(single);
    const mayRenderTag = given('as').some(
      (as) => !isUnset(as) && /^[a-z]+$/.test(knownText(as) ?? ''),
    );
    if (!inner) return isLibraryComponent(single) ? followed('component') : [];
    if (mayRenderTag)
      return given('as').every((as) => knownText(as) === 'a') ? followed('address') : [];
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
  return expandOptions(optionsOf(evaluator.evaluate(node.callee)), (callee): Option<Receiver>[] => {
    if (callee.kind === 'function') return [entering(callee, args, evaluator)];
    const request = requestBy(callee, args, evaluator);
    return request ? [always({ type: 'url', ...request })] : [];
  });
}
