import type { Edit } from '../../fixes/code-text';
import type { MarkdownLink } from '../../markdown';

/** What would end a URL in Markdown, HTML or JSX, or start a cell or an expression there. */
const SPECIAL = /[\s"'`()<>{}|\\]/g;

const escaped = (text: string): string =>
  text.replace(SPECIAL, (character) =>
    /['()]/.test(character)
      ? `%${character.charCodeAt(0).toString(16)}`
      : encodeURIComponent(character),
  );

/** An end that stays is left as it is spelt. */
export function editOf(
  { url, range: [start, end] }: MarkdownLink,
  next: string,
  text: string,
): Edit {
  let kept = 0;
  const agrees = (from: number): boolean =>
    url[url.length - from] === next[next.length - from] &&
    text[end - from] === next[next.length - from];
  while (kept < Math.min(url.length, next.length, end - start) && agrees(kept + 1)) kept++;
  return { range: [start, end - kept], text: escaped(next.slice(0, next.length - kept)) };
}
