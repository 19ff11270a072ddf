import fs from 'node:fs';
import path from 'node:path';
import { run } from '../../src/cli/run';
import { appWith, pages, type Files } from './project';

export const config = (more = '') => ({
  'next.config.js': `module.exports = { pageExtensions: ['js', 'md', 'mdx'], ${more} }`,
});

export const siteWith = (files: Files) =>
  appWith({
    ...config(),
    ...pages('pages/index.js', 'pages/about.js'),
    'pages/guide/install.mdx': '# Install',
    'public/img/map.png': '',
    ...files,
  });

interface Message {
  line: number;
  column: number;
  endColumn: number;
  suggestions?: { fix: { range: [number, number]; text: string } }[];
}

/** What `check` underlines, each with what its first suggestion makes of that. */
export function faultsIn(files: Files): string[] {
  const results = JSON.parse(run(['check', siteWith(files), '--json']).text);
  return results.flatMap(({ filePath, messages }: { filePath: string; messages: Message[] }) => {
    const text = fs.readFileSync(path.resolve(filePath), 'utf8').replace(/^\uFEFF/, '');
    return messages.map(({ line, column, endColumn, suggestions: [offer] = [] }) => {
      const [start, end] = [column - 1, endColumn - 1];
      const written = text.split('\n')[line - 1].slice(start, end);
      if (!offer) return written;
      const { range, text: added } = offer.fix;
      const mended = (text.slice(0, range[0]) + added + text.slice(range[1])).split('\n')[line - 1];
      return `${written} -> ${mended.slice(start, end + added.length - range[1] + range[0])}`;
    });
  });
}
