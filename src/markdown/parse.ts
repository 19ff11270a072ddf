// From the text of a Markdown file to its links. This file is bundled with its parser, and loads on first use.
import type { Nodes, Root } from 'mdast';
import { fromMarkdown, type Extension, type Handle } from 'mdast-util-from-markdown';
import { frontmatterFromMarkdown } from 'mdast-util-frontmatter';
import { gfmFootnoteFromMarkdown } from 'mdast-util-gfm-footnote';
import { gfmTableFromMarkdown } from 'mdast-util-gfm-table';
import { mdxFromMarkdown } from 'mdast-util-mdx';
import { frontmatter } from 'micromark-extension-frontmatter';
import { gfmFootnote } from 'micromark-extension-gfm-footnote';
import { gfmTable } from 'micromark-extension-gfm-table';
import { mdxjs } from 'micromark-extension-mdxjs';
import { readHtml } from './html';
import { commentsInScript, importsInScript, linksInElement, linksInScript } from './jsx';
import type { Comment } from '../syntax/parse';
import type { MarkdownDocument, MarkdownLink } from './link';

type Range = MarkdownLink['range'];

function treeOf(text: string, isMdx: boolean, destinations: Map<object | undefined, Range>): Root {
  // A tree says where a link is, but not where its URL is.
  const noteDestination: Handle = function ({ start, end }) {
    const bracket = Number(text[start.offset] === '<');
    destinations.set(this.stack[this.stack.length - 1], [
      start.offset + bracket,
      end.offset - bracket,
    ]);
  };
  const positions: Extension = {
    enter: { resourceDestination: noteDestination, definitionDestination: noteDestination },
  };
  return fromMarkdown(text, {
    extensions: [
      frontmatter(['yaml', 'toml']),
      gfmTable(),
      gfmFootnote(),
      // Emphasis changes no link, and is the slowest thing to parse.
      { disable: { null: ['attention'] } },
      ...(isMdx ? [mdxjs()] : []),
    ],
    mdastExtensions: [
      frontmatterFromMarkdown(['yaml', 'toml']),
      gfmTableFromMarkdown(),
      gfmFootnoteFromMarkdown(),
      positions,
      ...(isMdx ? mdxFromMarkdown() : []),
    ],
  });
}

function nodesOf(root: Root): Nodes[] {
  const nodes: Nodes[] = [root];
  for (const node of nodes)
    if ('children' in node) for (const child of node.children) nodes.push(child);
  return nodes;
}

function read(text: string, isMdx: boolean): MarkdownDocument {
  const destinations = new Map<object | undefined, Range>();
  const nodes = nodesOf(treeOf(text, isMdx, destinations));
  const references = new Map(
    nodes.flatMap((node) =>
      node.type === 'linkReference' || node.type === 'imageReference'
        ? [[node.identifier, node.type] as const]
        : [],
    ),
  );
  const links: MarkdownLink[][] = [];
  const comments: Comment[][] = [];
  const imports = new Map<string | undefined, string>();
  for (const node of nodes) {
    const range = destinations.get(node);
    if (range && 'url' in node) {
      const use = node.type === 'definition' ? references.get(node.identifier) : node.type;
      // `[note]: text` is a common way to write a comment.
      if (use !== undefined || node.url.startsWith('/'))
        links.push([{ url: node.url, range, role: use?.startsWith('image') ? 'src' : 'href' }]);
    } else if (node.type === 'html') {
      const [start = 0, end] = [node.position?.start.offset, node.position?.end.offset];
      const html = readHtml(text.slice(start, end), start);
      links.push(html.links);
      comments.push(html.comments);
    } else if (node.type === 'mdxJsxFlowElement' || node.type === 'mdxJsxTextElement') {
      links.push(linksInElement(node, text));
    } else if (node.data && 'estree' in node.data && node.data.estree) {
      links.push(linksInScript(node.data.estree));
      comments.push(commentsInScript(node.data.estree));
      for (const [name, from] of importsInScript(node.data.estree)) imports.set(name, from);
    }
  }
  return {
    links: links
      .flat()
      .map((link) => ({ ...link, from: imports.get(link.element) }))
      .sort((a, b) => a.range[0] - b.range[0]),
    comments: comments.flat().sort((a, b) => a.start - b.start),
  };
}

/** Comments in the manner of MDX and of Markdoc, which plain Markdown takes for text. */
const OTHER_COMMENTS =
  /\{\s*\/\*([^]*?)(?:\*\/\s*\}|$)|\{%\s*comment\s*%\}([^]*?)(?:\{%\s*\/comment\s*%\}|$)/g;

function readPlain(text: string): MarkdownDocument {
  const others: Comment[] = [];
  // Blanked, they keep every offset and hide no line end.
  const blanked = text.replace(
    OTHER_COMMENTS,
    (whole: string, mdx: string | undefined, markdoc: string | undefined, start: number) => {
      if (!whole.endsWith('}')) return whole;
      others.push({ text: mdx ?? markdoc ?? '', start, end: start + whole.length });
      return whole.replace(/[[<]/g, ' ');
    },
  );
  const { links, comments } = read(blanked, false);
  return { links, comments: [...comments, ...others].sort((a, b) => a.start - b.start) };
}

/** What does not parse as MDX, as much that was written for its first version, is read as plain Markdown. */
export function parseMarkdown(text: string, isMdx: boolean): MarkdownDocument {
  if (!isMdx) return readPlain(text);
  try {
    return read(text, true);
  } catch {
    return readPlain(text);
  }
}
