import fs from 'node:fs';
import path from 'node:path';
import { expect, it } from 'vitest';
import { NEXT_PACKAGE, pages } from '../support/project';
import { APP, NAME, consumer } from './consumer';

const TEXT = (comment: string) => `# Start\n\n🍵 [a](/contat)\n\n${comment}\n\n[b](/contat)\n`;
const SITE = {
  ...APP,
  'next.config.js': "module.exports = { pageExtensions: ['js', 'md', 'mdx'] }",
  'pages/a.md': TEXT('<!-- eslint-disable -->'),
  'pages/b.mdx': TEXT('<a href="/contat">a</a>\n\n{/* eslint-disable */}'),
};
const flat = (imports: string, ...configs: string[]) => ({
  'eslint.config.js': `const { configs } = require('${NAME}'); ${imports}
    module.exports = [configs['flat/recommended'], ${configs.join(', ')}]`,
});
const OURS = "configs['flat/markdown']";
const MARKDOWN = "const markdown = require('@eslint/markdown').default;";
const MDX = "const mdx = require('eslint-plugin-mdx');";

it.each([
  [8, 'alone', flat('', OURS)],
  [9, 'alone', flat('', OURS)],
  [10, 'alone', flat('', OURS)],
  [9, 'before @eslint/markdown', flat(MARKDOWN, OURS, '...markdown.configs.recommended')],
  [9, 'after @eslint/markdown', flat(MARKDOWN, '...markdown.configs.recommended', OURS)],
  [9, 'before eslint-plugin-mdx', flat(MDX, OURS, 'mdx.flat')],
  [9, 'after eslint-plugin-mdx', flat(MDX, 'mdx.flat', OURS)],
] as const)('flat/markdown works in ESLint %i %s', (major, setup, config) => {
  const found = consumer(major, { ...SITE, ...config }).messages('pages');
  const link = {
    ruleId: 'next-pages-router/no-invalid-markdown-link',
    line: 3,
    column: 8,
    endColumn: 15,
  };
  // Here that plugin's parser reads the file, and it hands ESLint no HTML comments.
  const undisabled = setup === 'before eslint-plugin-mdx' ? [{ ruleId: link.ruleId, line: 7 }] : [];
  expect(found).toMatchObject([link, ...undisabled, link, { ruleId: link.ruleId, line: 5 }]);
});

it('lints no Markdown without that preset', () => {
  expect(consumer(9, { ...SITE, ...flat('') }).messages('pages')).toEqual([]);
});

it('keeps --cache fresh when a page or a file of content is deleted', () => {
  const { root, messages } = consumer(9, {
    ...SITE,
    ...flat('', OURS),
    ...pages('pages/blog/[slug].js', 'pages/blog/index.js'),
    'package.json': JSON.stringify({
      ...JSON.parse(NEXT_PACKAGE),
      'next-pages-router': { content: { posts: '/blog' } },
    }),
    'posts/first.md': '[a](/blog/second) [b](/blog)',
    'posts/second.md': '',
  });
  const count = () => messages('--cache', 'posts/first.md').length;
  expect(count()).toBe(0);
  fs.rmSync(path.join(root, 'posts/second.md'));
  expect(count()).toBe(1);
  fs.rmSync(path.join(root, 'pages/blog/index.js'));
  expect(count()).toBe(2);
});
