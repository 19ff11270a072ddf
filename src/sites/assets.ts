// Where the paths of files are written: in elements, in styles, and in data.
import type { TSESTree } from '@typescript-eslint/utils';
import { exportOf, lookUp } from '../libraries';
import { speaksOf } from '../names';
import {
  attributeName,
  isTagName,
  isWrapper,
  memberPath,
  plainString,
  unwrap,
  withWrappers,
  writtenEntry,
  writtenKey,
  type Node,
} from '../syntax/ast';
import { importOf } from '../syntax/scope';
import { isUnset, knownText, singlesOf } from '../values';
import { valueOf, type Reader } from './reading/reader';
import { startsLikePath } from './reading/written-path';
import type { Finder, Operand, Search } from './site';

/**
 * The browser gets what is `loaded` or in a `style` as it stands, and an `image` through next/image.
 * What an anchor or a request has `followed` may be another server's. Code that is `unseen` may add a prefix.
 */
export type AssetUse = 'loaded' | 'style' | 'image' | 'followed' | 'unseen';

export interface AssetSite {
  readonly type: 'asset';
  /** The attribute, or the string itself. */
  readonly node: Node;
  readonly value: Operand;
  readonly use: AssetUse;
  /** The value is a list of URLs with their sizes. */
  readonly isSet?: boolean;
}

/** For each tag, the attributes whose file the browser loads. */
const LOADED = new Map(
  Object.entries({
    img: ['src', 'srcSet'],
    source: ['src', 'srcSet'],
    video: ['src', 'poster'],
    audio: ['src'],
    track: ['src'],
    embed: ['src'],
    script: ['src'],
    object: ['data'],
    link: ['href'],
    image: ['href', 'xlinkHref'],
    use: ['href', 'xlinkHref'],
    meta: ['content'],
  }),
);
const SOCIAL_IMAGE = /^(?:og|twitter):image(?::(?:url|secure_url|src))?$|^msapplication-TileImage$/;

type Element = TSESTree.JSXOpeningElement;

/** How an element uses one of its props. Undefined when it is no file's path, or may be any server's. */
export function assetUseOf(node: Element, key: string, { local }: Reader): AssetUse | undefined {
  if (isTagName(node.name)) {
    const tag = memberPath(node.name) ?? '';
    const namesImage = (each: string): boolean =>
      SOCIAL_IMAGE.test(knownText(valueOf({ node, key: each }, local)) ?? '');
    const isLoaded =
      LOADED.get(tag)?.includes(key) && (tag !== 'meta' || ['property', 'name'].some(namesImage));
    return isLoaded ? 'loaded' : undefined;
  }
  if (writtenEntry(node, 'loader')) return undefined;
  const component = local.evaluate(node.name);
  const use = key === 'src' ? lookUp(component, ({ sources }) => sources) : undefined;
  if (!use) return exportOf(component)?.library.changesHrefs ? undefined : 'unseen';
  if (use !== 'image') return use;
  const maySet = (prop: string): boolean =>
    !singlesOf(valueOf({ node, key: prop }, local)).every(isUnset);
  // A spread may hold a loader.
  if (maySet('loader')) return 'unseen';
  return maySet('unoptimized') ? 'loaded' : use;
}

function inElement(node: Element, { reader }: Search): AssetSite[] {
  const keys = isTagName(node.name) ? LOADED.get(memberPath(node.name) ?? '') : ['src'];
  return (keys ?? []).flatMap((key) => {
    const attribute = writtenEntry(node, key);
    const use = attribute && assetUseOf(node, key, reader);
    return use
      ? { type: 'asset', node: attribute, value: { node, key }, use, isSet: key === 'srcSet' }
      : [];
  });
}

/** What a tag such as `styled.div.attrs(…)` starts with: its name, and its import's. */
function namesOfTag(tag: Node): string {
  const node = unwrap(tag);
  if (node.type === 'CallExpression') return namesOfTag(node.callee);
  if (node.type === 'MemberExpression') return namesOfTag(node.object);
  const imported = importOf(node);
  return imported ? `${imported.from} ${imported.name}` : (memberPath(node) ?? '');
}

/** The name of what a string is given to. It tells a style from a sample of code. */
function receiverOf({ parent }: Node): string {
  if (!parent) return '';
  switch (parent.type) {
    case 'Property':
      return writtenKey(parent) ?? '';
    case 'JSXAttribute':
      return attributeName(parent) ?? '';
    case 'JSXElement':
      return memberPath(parent.openingElement.name) === 'style' ? 'style' : '';
    case 'TaggedTemplateExpression':
      return namesOfTag(parent.tag);
    case 'AssignmentExpression':
      return memberPath(parent.left) ?? '';
    case 'VariableDeclarator':
      return memberPath(parent.id) ?? '';
    case 'ConditionalExpression':
    case 'LogicalExpression':
    case 'ArrowFunctionExpression':
    case 'TemplateLiteral':
      return receiverOf(parent);
    default:
      return isWrapper(parent) ? receiverOf(parent) : '';
  }
}

/** The written parts of a string, a template or a sum. */
function partsOf(node: Node): string[] {
  if (node.type === 'TemplateLiteral') return node.quasis.map(({ value }) => value.raw);
  return node.type === 'BinaryExpression' && node.operator === '+'
    ? [node.left, node.right].flatMap((side) => partsOf(unwrap(side)))
    : [plainString(node) ?? ''];
}

function inString(node: Node): AssetSite | undefined {
  if (withWrappers(node).parent?.type === 'BinaryExpression') return undefined;
  const parts = partsOf(node);
  if (parts.some((part) => /\burl\(/.test(part)))
    return speaksOf(receiverOf(node), 'style')
      ? { type: 'asset', node, value: { node }, use: 'style' }
      : undefined;
  return startsLikePath(node) && parts.some((part) => part.includes('.'))
    ? { type: 'asset', node, value: { node }, use: 'unseen' }
    : undefined;
}

const WORDS = ['url(', 'src', 'srcSet', 'poster', 'xlinkHref', 'href', '<meta', '<object'];

export const assets: Finder = {
  words: () => WORDS,
  visitors: {
    JSXOpeningElement: inElement,
    Literal: inString,
    TemplateLiteral: inString,
    BinaryExpression: inString,
  },
};
