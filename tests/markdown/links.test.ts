import fs from 'node:fs';
import path from 'node:path';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { run } from '../../src/cli/run';
import { readMarkdown } from '../../src/markdown';
import { config, faultsIn, siteWith } from '../support/markdown';
import { pages } from '../support/project';

const TYPO = '/abuot -> /about';
const onPage = (text: string, extension = 'mdx', more = {}) =>
  faultsIn({ [`pages/guide/start.${extension}`]: text, ...more });

describe.each(['md', 'mdx'])('in a .%s page', (extension) => {
  it.each([
    '[a](/abuot)',
    '[a](/abuot "Title")',
    '[a][b]\n\n[b]: /abuot',
    '> - **[a](/abuot)**',
    '| a |\n|---|\n| [a](/abuot) |',
    'a[^1]\n\n[^1]: See [a](/abuot)',
    '<a title="a > b" href="/abuot">a</a>',
    '\uFEFF# 🍵\r\n\r\n🍵\t[a](/abuot)\r\n',
  ])('reports %j', (text) => expect(onPage(text, extension)).toEqual([TYPO]));

  it.each([
    '---\ntitle: "[a](/abuot)"\n---',
    '```\n[a](/abuot)\n```',
    '`[a](/abuot)` `<a href="/abuot">`',
    '<!-- [a](/abuot) <a href="/abuot"> -->',
    '{/* [a](/abuot) */}',
    '\\[a](/abuot)',
    '[note]: abuot',
    '[a](https://example.com/abuot) [b](#top) [c](mailto:a@example.com) [d](?a=1) [e]({{url}})',
    '[a](/blog/elsewhere)',
  ])('passes %j, and not the typo after it', (text) => {
    expect(onPage(`${text}\n\n[a](/abuot)`, extension)).toEqual([TYPO]);
  });

  it.each([
    ['![a](/img/map.jpg)', '/img/map.jpg -> /img/map.png'],
    ['![a][b]\n\n[b]: /img/Map.png', '/img/Map.png -> /img/map.png'],
    ['<img src="/public/img/map.png" />', '/public/img/map.png -> /img/map.png'],
    ['[a](./instal#npm)', './instal#npm -> ./install#npm'],
    ['[a](../abuot)', '../abuot -> ../about'],
    ['[a](about)', 'about -> ../about'],
    ['[a](./install.mdx)', './install.mdx -> ./install'],
    ['[a](www.example.com)', 'www.example.com -> https://www.example.com'],
  ])('corrects %j', (text, expected) => expect(onPage(text, extension)).toEqual([expected]));

  it.each([
    '<!-- eslint-disable-next-line -->',
    '{/* eslint-disable-next-line next-pages-router/no-invalid-markdown-link */}',
  ])('obeys %s', (comment) =>
    expect(onPage(`${comment}\n[a](/guide/a)\n\n[b](/abuot)`, extension)).toEqual([TYPO]),
  );
});

it.each([
  '<Card href="/abuot" />',
  "<Card href={'/abuot'} />",
  '{items.map((item) => <a href="/abuot">{item}</a>)}',
  'export const More = () => <a href="/abuot" />',
  '<div>\n\n    [a](/abuot)\n\n</div>',
  'a <br> {not: js, [a](/abuot)',
])('reads the MDX %j', (text) => expect(onPage(text)).toEqual([TYPO]));

it('escapes what would end a URL', () => {
  expect(onPage('[a](/img/a_(1).jpg)', 'md', { 'public/img/a_(1).png': '' })).toEqual([
    '/img/a_(1).jpg -> /img/a_%281%29.png',
  ]);
});

describe('a path that may be a zone is reported where next/link follows it', () => {
  const components = (anchor: string) => ({
    'mdx-components.js': `import Link from 'next/link'; export const useMDXComponents = () => ({ a: ${anchor} })`,
  });
  it.each([
    ['import Link from \'next/link\'\n\n<Link href="/forum">a</Link>', {}, ['/forum']],
    ['<a href="/forum">a</a>', components('Link'), []],
    ['[a](/forum)', {}, []],
    ['[a](/forum)', components('Link'), ['/forum']],
    ['[a](/forum)', components('(props) => <Link {...props} />'), ['/forum']],
    ['[a](/forum)', components('({ href }) => <Link href={`${version}${href}`} />'), []],
  ])('%j with %j', (text, files, expected) => expect(onPage(text, 'mdx', files)).toEqual(expected));
});

it('resolves an anchor against the address, which may end in a slash', () => {
  const text = '<a href="./install" /> <a href="../install" />';
  expect(onPage(text)).toEqual(['../install -> ../guide/install']);
  expect(
    onPage(text, 'mdx', config('trailingSlash: true')).map((each) => each.split(' ')[0]),
  ).toEqual(['./install']);
});

it('wants the basePath only on a tag', () => {
  const text = '[a](/about) [b](/docs/about) ![c](/img/map.png) <a href="/about" />';
  expect(onPage(text, 'mdx', config("basePath: '/docs'"))).toEqual(['/about -> /docs/about']);
});

it('leaves a file beside the page to the plugins', () => {
  const plugins = {
    'next.config.js':
      "module.exports = require('@next/mdx')({ options: { remarkPlugins: [links] } })({ pageExtensions: ['js', 'mdx'] })",
  };
  expect(onPage('[a](./install.mdx) [b](./gone.mdx)', 'mdx', plugins)).toEqual(['./gone.mdx']);
  expect(onPage('[a](/guide/install.mdx)', 'mdx', plugins)).toEqual([]);
  expect(onPage('[a](/guide/install.mdx)')).toEqual(['/guide/install.mdx -> /guide/install']);
});

it("leaves an image that is found from the app's root to Nextra, which imports it", () => {
  const nextra = { 'next.config.js': "module.exports = require('nextra')({})({})" };
  const image = '![a](public/img/map.png)';
  expect(onPage(image, 'mdx', nextra)).toEqual([]);
  expect(onPage(image)).toHaveLength(1);
});

it('reads no Markdown that is not a page', () => {
  const files = { 'README.md': '[a](/abuot)', 'pages/notes.md': '[a](/abuot)' };
  expect(faultsIn(files)).toEqual([TYPO]);
  expect(faultsIn({ ...files, 'next.config.js': 'module.exports = {}' })).toEqual([]);
});

describe('Nextra', () => {
  const nextra = (settings = '') => ({
    'next.config.js': `module.exports = require('nextra')({ theme: 'docs' })({ ${settings} })`,
  });
  const I18N = "i18n: { locales: ['en', 'de'], defaultLocale: 'en' }";

  it('takes the extension off a link, and gives it to next/link', () => {
    expect(
      onPage('[a](./install.mdx#a) [b](/guide/instal.md) [c](/forum)', 'mdx', nextra()),
    ).toEqual(['/guide/instal.md -> /guide/install.md', '/forum']);
  });

  it('adds the basePath', () => {
    expect(
      onPage('[a](/about) ![b](/img/map.png) [c](/docs/about)', 'mdx', nextra("basePath: '/docs'")),
    ).toEqual(['/docs/about -> /about']);
  });

  it('2 has the locale at the end of a name', () => {
    const files = {
      ...nextra(I18N),
      'pages/guide/faq.de.mdx': '[a](/guide/faq) [b](/de/guide/faq) [c](./install) [d](/guide/fag)',
    };
    expect(faultsIn(files)).toEqual(['/guide/fag -> /guide/faq']);
  });

  it('3 has it as a folder, which its middleware adds', () => {
    const files = { ...nextra(I18N), 'pages/de/faq.mdx': '[a](/de/faq) [b](/faq) [c](/de/about)' };
    const underlined = (more = {}) =>
      faultsIn({ ...files, ...more }).map((each) => each.split(' ')[0]);
    expect(underlined({ 'middleware.js': "export { middleware } from 'nextra/locales'" })).toEqual([
      '/de/about',
    ]);
    expect(underlined()).toEqual(['/faq', '/de/about']);
  });
});

it('is seen by links and mended by relink', () => {
  const text = (route: string) =>
    `[a](${route}#b "c") \`/setup\`\n\n[d]: ${route}\n\n<Card href="${route}" />`;
  const root = siteWith({ 'pages/start.mdx': text('/setup'), ...pages('pages/help.js') });
  expect(run(['relink', '/setup', '/help', root, '--write']).status).toBe(0);
  expect(fs.readFileSync(path.join(root, 'pages/start.mdx'), 'utf8')).toBe(text('/help'));
  expect(run(['links', '/help', root]).text).toContain('3 places');
});

it('gives each link the place of its URL, whatever stands around it', () => {
  const parts = [
    '[a](/u)',
    '![a](/u)',
    '[a]: /u',
    '<a href="/u" />',
    "<A src={'/u'} />",
    '\n',
    '\r\n\r\n',
    '> ',
    '- ',
    '\t',
    '`',
    '{',
    '}',
    '<',
    '|',
    '🍵',
    '[',
    '---\n',
  ];
  fc.assert(
    fc.property(
      fc.array(fc.constantFrom(...parts), { maxLength: 12 }),
      fc.constantFrom('a.md', 'a.mdx'),
      (chosen, file) => {
        const text = chosen.join('');
        for (const { url, range } of readMarkdown(file, text).links)
          expect(text.slice(...range)).toBe(url);
      },
    ),
    { seed: 22, numRuns: 500 },
  );
});

it.each(['a]', '[a](', '> '])('goes on after a paragraph of 50,000 times %j', (part) => {
  expect(onPage(`${part.repeat(50_000)}\n\n[a](/abuot)`, 'md')).toEqual([TYPO]);
});
