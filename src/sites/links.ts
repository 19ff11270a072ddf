import type { TSESTree } from '@typescript-eslint/utils';
import { memberPath, unwrap, type Node } from '../syntax/ast';
import {
  ABSENT,
  isTagName,
  newObject,
  primitive,
  property,
  singlesOf,
  unknown,
  type ObjectValue,
  type Value,
} from '../values';
import { isNextLink, linksRenderedBy } from './link-wrappers';
import type { Reader } from './reader';
import type { Given, Site } from './site';
import { startsLikePath } from './written-path';

export interface LinkComponent {
  readonly name: string;
  readonly attribute?: string;
}

/** An element that may be a link. Proving it can mean reading other files, so that waits for a fault. */
export interface PossibleLink {
  readonly unproven: Site;
  readonly prove: () => Site | undefined;
}

/** Other names that wrappers give their target. They are looked at only when a path is written in them. */
const OTHER_TARGETS = /^(?:to|url|link|path)$|(?:Href|Url|Link)$/;

const nameOf = (attribute: Node): string | undefined =>
  attribute.type === 'JSXAttribute' && attribute.name.type === 'JSXIdentifier'
    ? attribute.name.name
    : undefined;

export function attributeNamed(
  element: TSESTree.JSXOpeningElement,
  name: string,
): TSESTree.JSXAttribute | undefined {
  return element.attributes
    .filter((each): each is TSESTree.JSXAttribute => nameOf(each) === name)
    .pop();
}

const holdsWrittenPath = (attribute: Node): attribute is TSESTree.JSXAttribute =>
  attribute.type === 'JSXAttribute' &&
  attribute.value !== null &&
  startsLikePath(attribute.value) &&
  OTHER_TARGETS.test(nameOf(attribute) ?? '');

/** The attributes as written. A spread may add more, but what it might override is still checked. */
function writtenProps(
  element: TSESTree.JSXOpeningElement,
  target: Node,
  reader: Reader,
): ObjectValue {
  const props = newObject(element, false);
  for (const attribute of element.attributes) {
    const name = nameOf(attribute);
    if (name === undefined || attribute.type !== 'JSXAttribute') continue;
    const { value } = attribute;
    const read = (node: Node): Value =>
      attribute === target ? reader.route(node) : reader.value(node);
    props.cells.set(name, { value: () => (value ? read(value) : primitive(true)) });
  }
  if (element.parent.children.length > 0)
    props.cells.set('children', { value: unknown(element.parent) });
  return props;
}

export function possibleLink(
  element: TSESTree.JSXOpeningElement,
  listed: readonly LinkComponent[],
  reader: Reader,
): PossibleLink | undefined {
  const entry =
    listed.length > 0 ? listed.find(({ name }) => name === memberPath(element.name)) : undefined;
  if (!entry && isTagName(element.name)) return undefined;
  const attribute =
    attributeNamed(element, entry?.attribute ?? 'href') ??
    (entry ? undefined : element.attributes.find(holdsWrittenPath));
  if (!attribute?.value) return undefined;

  const props = writtenProps(element, attribute, reader);
  const href = { value: property(props, nameOf(attribute) ?? ''), node: unwrap(attribute.value) };
  const hasSpread = element.attributes.some(({ type }) => type === 'JSXSpreadAttribute');
  const nodeGiving = (value: Value): Node | undefined => {
    const name = [...props.cells].find(([, cell]) => cell.value === value)?.[0];
    const source = name === undefined ? undefined : attributeNamed(element, name);
    return source && unwrap(source.value ?? source);
  };
  const siteWith = (link: ObjectValue, isLink = false): Site => {
    const given = (key: string): Given | undefined => {
      const value = property(link, key);
      return value === ABSENT ? undefined : { value, node: nodeGiving(value) };
    };
    const as = given('as');
    const mayBeSpread = hasSpread && !as?.node ? { value: unknown(element) } : undefined;
    return {
      kind: 'navigate',
      node: element,
      href,
      as: mayBeSpread ?? as,
      locale: given('locale'),
      shallow: () => given('shallow'),
      isNextLink: isLink,
    };
  };

  const isLink = singlesOf(reader.value(element.name, 'local')).every(isNextLink);
  // On any other component, an `as` that is written as a name may be a component. The proof tells.
  const asNode = attributeNamed(element, 'as')?.value;
  const mayBeComponent =
    !isLink && asNode && /^(?:\w+\.)*[A-Z][a-z]/.test(memberPath(asNode) ?? '');
  const cells = new Map([...props.cells].filter(([key]) => key !== 'as'));
  const unproven = siteWith(mayBeComponent ? { ...props, cells } : props, isLink);
  if (isLink || entry) return { unproven, prove: () => unproven };

  const prove = (): Site | undefined => {
    const [link] = linksRenderedBy(
      reader.value(element.name),
      props,
      href.value,
      reader.evaluator(),
      element,
    );
    return link && siteWith(link);
  };
  return { unproven, prove };
}
