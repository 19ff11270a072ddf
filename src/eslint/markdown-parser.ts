// Lets ESLint open a Markdown file with nothing else installed: as an empty program, with the comments that direct it.
import { name, version } from '../../package.json';
import { Lines } from '../lines';
import { readMarkdown } from '../markdown';

function parse(text: string, { filePath = '' }: { filePath?: string } = {}): object {
  const lines = new Lines(text);
  const placed = (start: number, end: number): object => ({
    range: [start, end],
    loc: { start: lines.locationOf(start), end: lines.locationOf(end) },
  });
  const comments = text.includes('eslint') ? readMarkdown(filePath, text).comments : [];
  return {
    type: 'Program',
    sourceType: 'module',
    body: [],
    tokens: [],
    comments: comments
      .filter((comment) => /^\s*eslint/.test(comment.text))
      .map(({ text: value, start, end }) => ({ type: 'Block', value, ...placed(start, end) })),
    ...placed(0, text.length),
  };
}

export const markdownParser = { meta: { name: `${name}/markdown`, version }, parse };
