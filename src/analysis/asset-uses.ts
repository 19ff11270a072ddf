// Whether a path that no element is seen to load stays whole, as far as it can be followed.
import { LIMITS } from '../limits';
import { isNamed, speaksOf } from '../names';
import { assetUseOf, type AssetSite } from '../sites/assets';
import { attributeName, methodCall, withWrappers, writtenKey, type Node } from '../syntax/ast';
import { usesOfExpression, usesOfPattern, type Use } from '../syntax/flow';
import { singlesOf } from '../values';
import type { Context } from './context';
import { usesElsewhere } from './exported-uses';

const SEARCHES = new Set(['includes', 'has', 'indexOf']);

/** The keys of paths that are matched, or that were once right. */
const namesOtherPath = (key: string): boolean =>
  isNamed(key, 'part', 'base') || speaksOf(key, 'former');

/** Each `${…}` is the whole of a `url(…)`. */
const isStyle = (node: Node): boolean =>
  node.type === 'TemplateLiteral' &&
  node.quasis.slice(0, -1).every(({ value }) => /\burl\(["']?$/.test(value.raw));

function staysWholeIn(
  attribute: Node,
  held: Use['containers'],
  context: Context,
  depth: number,
): boolean {
  const { reader } = context;
  const element = attribute.parent;
  const key = attributeName(attribute);
  if (element?.type !== 'JSXOpeningElement' || key === 'key' || key === 'alt') return true;
  const use = assetUseOf(element, key ?? 'src', reader);
  if (!use || namesOtherPath(key ?? '')) return false;
  if (use !== 'unseen' || depth > LIMITS.wrapperDepth) return true;
  const containers = key === undefined ? held : [...held, key];
  return singlesOf(reader.imports.evaluate(element.name)).every((component) => {
    const props = component.kind === 'function' ? component.node.params[0] : undefined;
    return !props || staysWhole(usesOfPattern(props, { path: [], containers }), context, depth + 1);
  });
}

function staysWhole(uses: readonly Use[] | undefined, context: Context, depth = 0): boolean {
  const isHarmless = ({ kind, node, containers }: Use): boolean => {
    if (kind === 'attribute') return staysWholeIn(node.parent ?? node, containers, context, depth);
    if (kind === 'text') return isStyle(node);
    if (kind === 'look' || kind === 'export') return true;
    // A list that is searched holds paths to leave alone.
    if (kind === 'method')
      return containers.length > 0 && !SEARCHES.has(methodCall(node.parent ?? node)?.method ?? '');
    return containers.length > 0 && (kind === 'comparison' || kind === 'write');
  };
  return uses?.every(isHarmless) === true;
}

/** False if a prefix may be put before it, or it may be a path on the disk. That reads other files. */
export function isUsedWhole({ node }: AssetSite, context: Context): boolean {
  const { apps } = context;
  if (node.type === 'JSXAttribute') return staysWholeIn(node, [], context, 0);
  const { parent } = withWrappers(node);
  const key = parent?.type === 'Property' ? (writtenKey(parent) ?? '') : '';
  return (
    !namesOtherPath(key) &&
    staysWhole(usesOfExpression(node), context) &&
    staysWhole(usesElsewhere(node, apps), context)
  );
}
