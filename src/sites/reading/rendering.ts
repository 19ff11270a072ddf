// What becomes of the props that a component is given.
import { LIBRARIES, exportOf } from '../../libraries';
import { LIMITS } from '../../limits';
import { isClass, memberPath, type Node } from '../../syntax/ast';
import { findBinding, referencesTo } from '../../syntax/scope';
import {
  always,
  callsIn,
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
} from '../../values';
import { isNextLink } from '../links';
import type { AddressKind } from '../site';

export type Receiver =
  | { readonly type: 'link'; readonly props: ObjectValue }
  | { readonly type: 'url'; readonly kind: AddressKind; readonly url: Value }
  /** A function or a class, and the evaluator for its code. */
  | { readonly type: 'code'; readonly owner: Node; readonly evaluator: Evaluator };

export const entering = (
  closure: Closure,
  args: readonly Value[],
  evaluator: Evaluator,
): Option<Receiver> =>
  always({ type: 'code', owner: closure.node, evaluator: evaluator.inside(closure, args) });

/** Libraries hand these on to each other, so such an export means the same in any of them. */
const WRAPPERS = LIBRARIES.flatMap(({ wrappers = [] }) => wrappers).filter(
  (name) => name !== 'default',
);
/** Props by which a library's component is told what to render. */
const RENDERED_AS = ['component', 'as', 'LinkComponent', 'linkComponent'];

/** The component inside `forwardRef(…)`, `memo(…)`, `styled(…)` and `withRouter(…)`. */
function innerComponent(value: Single): Value | undefined {
  if (value.kind !== 'unknown') return undefined;
  const { name, steps } = value.origin;
  const first = steps.findIndex((step, index) => {
    const key = index === 0 ? name : steps[index - 1];
    const wrappers = key === 'default' ? exportOf(value)?.library.wrappers : WRAPPERS;
    return typeof step !== 'string' && wrappers?.some((each) => each === key);
  });
  const calls = first < 0 ? [] : callsIn({ ...value.origin, steps: steps.slice(first) });
  const setsHref = calls.some(({ args }) =>
    args().some((each) => each.kind === 'object' && each.cells.has('href')),
  );
  return setsHref ? undefined : calls[0]?.args()[0];
}

/** A component that a package exports as it is, or `styled.a`. One that a call makes may do anything. */
function isLibraryComponent(value: Single): boolean {
  if (value.kind !== 'unknown' || value.origin.root !== 'package') return false;
  const steps = stepsOf(value.origin);
  const isPlain = !steps.includes('(') || steps.includes('.a.');
  return isPlain && !exportOf(value)?.library.changesHrefs;
}

const isComponent = (value: Single): boolean =>
  value.kind === 'function' || isNextLink(value) || innerComponent(value) !== undefined;

/** What `Component.defaultProps = …` assigns, for the component that a function is declared as. */
function defaultPropsOf(node: Node): Node | undefined {
  const fields = isClass(node) ? node.body.body : [];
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

export function render(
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
    if (single.kind === 'unknown' && isClass(single.node)) {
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
