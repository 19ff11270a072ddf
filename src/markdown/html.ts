// The links and comments in a piece of HTML, which Markdown's parser hands over whole.
import type { Comment } from '../syntax/parse';
import type { MarkdownLink } from './link';

const PARTS = /<!--([^]*?)(?:-->|$)|<(\/?)([a-z][\w.-]*)((?:"[^"<]*"|'[^'<]*'|[^'"<>])*)>/gi;
const ATTRIBUTES = /([^\s"'=]+)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s"']+)))?/g;
/** What stands in these is text. */
const RAW = /^(?:script|style|textarea)$/i;

export function readHtml(
  html: string,
  offset: number,
): { links: MarkdownLink[]; comments: Comment[] } {
  const links: MarkdownLink[] = [];
  const comments: Comment[] = [];
  let isRaw = false;
  for (const {
    0: whole,
    1: comment,
    2: slash,
    3: element = '',
    4: list = '',
    index,
  } of html.matchAll(PARTS)) {
    const end = offset + index + whole.length;
    if (comment !== undefined) comments.push({ text: comment, start: offset + index, end });
    for (const { 0: attribute, 1: role, 2: double, 3: single, 4: bare, index: at } of isRaw
      ? []
      : list.matchAll(ATTRIBUTES)) {
      const value = double ?? single ?? bare;
      if (value === undefined || (role !== 'href' && role !== 'src')) continue;
      const last = end - 1 - list.length + at + attribute.length - (bare === undefined ? 1 : 0);
      links.push({
        url: value.replaceAll('&amp;', '&'),
        range: [last - value.length, last],
        role,
        element,
      });
    }
    if (RAW.test(element)) isRaw = slash === '';
  }
  return { links, comments };
}
