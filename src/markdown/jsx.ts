// The links, comments and imports in the JavaScript of an MDX file.
import type { MdxJsxFlowElement, MdxJsxTextElement } from 'mdast-util-mdx';
import { attributeName, memberPath, plainString, unwrap, type Node } from '../syntax/ast';
import { walk } from '../syntax/walk';
import type { Comment } from '../syntax/parse';
import type { MarkdownLink } from './link';

/** A tree of the parser's, whose ranges are those of the whole file. */
export interface Script {
  readonly comments?: readonly { value: string; range?: readonly [number, number] }[];
}

const treeOf = (script: Script): Node => script as Node;

function linkOf(
  element: string,
  role: string | undefined,
  value: Node | null | undefined,
): MarkdownLink[] {
  const string = value && unwrap(value);
  const url = string && plainString(string);
  if (!string || typeof url !== 'string' || (role !== 'href' && role !== 'src')) return [];
  return [{ url, range: [string.range[0] + 1, string.range[1] - 1], role, element }];
}

export function linksInScript(script: Script): MarkdownLink[] {
  const links: MarkdownLink[] = [];
  walk(treeOf(script), (node) => {
    if (node.type !== 'JSXOpeningElement') return;
    for (const attribute of node.attributes)
      if (attribute.type === 'JSXAttribute')
        links.push(
          ...linkOf(memberPath(node.name) ?? '', attributeName(attribute), attribute.value),
        );
  });
  return links;
}

export function linksInElement(
  { name, attributes }: MdxJsxFlowElement | MdxJsxTextElement,
  text: string,
): MarkdownLink[] {
  const element = name ?? '';
  return attributes.flatMap((attribute): MarkdownLink[] => {
    if (attribute.type !== 'mdxJsxAttribute') return [];
    const { name: role, value, position } = attribute;
    if (typeof value !== 'string') {
      const script = value?.data?.estree;
      const [first] = script?.body ?? [];
      const whole =
        first?.type === 'ExpressionStatement' ? (first.expression as unknown as Node) : undefined;
      return script ? [...linkOf(element, role, whole), ...linksInScript(script)] : [];
    }
    const end = (position?.end.offset ?? 0) - 1;
    const start = text.lastIndexOf(text.charAt(end), end - 1) + 1;
    return role === 'href' || role === 'src'
      ? [{ url: value, range: [start, end], role, element }]
      : [];
  });
}

export const commentsInScript = ({ comments = [] }: Script): Comment[] =>
  comments.map(({ value, range: [start, end] = [0, 0] }) => ({ text: value, start, end }));

/** Each default import: its local name, and its module. */
export function importsInScript(script: Script): [string, string][] {
  const program = treeOf(script);
  return (program.type === 'Program' ? program.body : []).flatMap((statement) =>
    statement.type === 'ImportDeclaration'
      ? statement.specifiers.flatMap(({ type, local }): [string, string][] =>
          type === 'ImportDefaultSpecifier' ? [[local.name, statement.source.value]] : [],
        )
      : [],
  );
}
