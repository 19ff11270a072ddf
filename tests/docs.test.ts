import fs from 'node:fs';
import path from 'node:path';
import { ESLint } from 'eslint';
import glob from 'fast-glob';
import { describe, expect, it } from 'vitest';
import { files } from '../package.json';
import { run } from '../src/cli/run';
import { plugin } from '../src/plugin';
import { COMPARE_OPTIONS, NAVIGATION_OPTIONS, SHARED_OPTIONS } from '../src/options/schemas';
import { lint } from './support/lint';
import { REPOSITORY, appWith, pages } from './support/project';

const DEMO = path.join(REPOSITORY, 'fixtures/demo');
const read = (name: string) => fs.readFileSync(path.join(REPOSITORY, name), 'utf8');
const blocksIn = (name: string) =>
  [...read(name).matchAll(/^```(.*)\n([^]*?)^```/gm)].map(([, info, code]) => ({ info, code }));

describe.each(Object.keys(plugin.rules))('the page of %s', (id) => {
  const examples = blocksIn(`docs/rules/${id}.md`);

  it('has both kinds of example, and a row in the README', () => {
    expect(new Set(examples.map(({ info }) => info.split(' ')[1]))).toEqual(
      new Set(['incorrect', 'correct']),
    );
    expect(read('README.md')).toContain(`[${id}](docs/rules/${id}.md)`);
  });

  it.each(examples)('gets one report for each commented line of $info', ({ info, code }) => {
    const messages = lint(DEMO, code, {
      preset: info.startsWith('mdx') ? 'flat/markdown' : 'flat/strict',
      file: /file=(.*)/.exec(info)?.[1],
    });
    const commented = code
      .split('\n')
      .flatMap((line, index) => (/ \/\/ | \{\/\* /.test(line) ? index + 1 : []));
    expect(
      messages.filter(({ ruleId, fatal }) => fatal ?? ruleId?.endsWith(id)).map(({ line }) => line),
    ).toEqual(commented);
    expect(commented.length > 0).toBe(info.includes('incorrect'));
  });
});

function expectReportsAsCommented(root: string, code: string) {
  const messages = lint(root, `import Link from 'next/link'; ${code}`, {
    preset: 'flat/recommended',
  });
  expect(messages.map(({ line }) => line)).toEqual(
    code.split('\n').flatMap((line, index) => (line.includes('// reported') ? index + 1 : [])),
  );
}

it.each(blocksIn('docs/values.md'))('reports the lines that values.md says, %#', ({ code }) => {
  expectReportsAsCommented(DEMO, code);
});

it.each(
  blocksIn('docs/manifest.md').flatMap(({ info, code }, index, all) =>
    info === 'jsx' ? { given: all[index - 1], code } : [],
  ),
)('reports the lines that manifest.md says with $given.info', ({ given, code }) => {
  const root = appWith({
    ...pages('pages/about.js', 'pages/login.js', 'pages/posts/[id].js'),
    [given.info.replace(/.*file=/, '')]: given.code,
  });
  expectReportsAsCommented(root, code);
});

it('lists every option', () => {
  const listed = [...read('docs/options.md').matchAll(/^\| `(\w+)`/gm)].map(([, name]) => name);
  expect(listed.sort()).toEqual(
    Object.keys({ ...SHARED_OPTIONS, ...COMPARE_OPTIONS, ...NAVIGATION_OPTIONS }).sort(),
  );
});

it("shows the demo's real reports in the README", async () => {
  const eslint = new ESLint({ cwd: DEMO });
  const results = await eslint.lintFiles('components');
  const output = await (
    await eslint.loadFormatter('stylish')
  ).format(results, { color: false } as never);
  const { code } = blocksIn('README.md').find(({ info }) => info === 'text')!;
  for (const line of code.trimEnd().split('\n')) expect(output).toContain(line);
  const header = results.find(({ filePath }) => filePath.endsWith('Header.tsx'))!;
  expect(read('README.md')).toContain(`**${header.messages[1].suggestions![0].desc}**`);
});

it.each(blocksIn('docs/cli.md').filter(({ info }) => info === 'text'))(
  "shows the command's real output, %#",
  ({ code }) => {
    const [command, ...output] = code.trimEnd().split('\n');
    const args = command.split(' ').slice(5, -1);
    expect(run([...args, DEMO]).text).toContain(output.filter((line) => line !== '…').join('\n'));
  },
);

const PAGES = ['README.md', 'BENCHMARKS.md', ...glob.sync('docs/**/*.md', { cwd: REPOSITORY })];

it.each(PAGES)('links from %s only to what is in the package', (page) => {
  const anchorsOf = (name: string) =>
    [...read(name).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
    );
  const broken = [
    ...read(page)
      .replace(/^```[^]*?^```/gm, '')
      .matchAll(/\]\((?!https:)([^)#]*)#?([^)]*)\)/g),
  ].filter(([, link, anchor]) => {
    const target = link ? path.posix.join(path.posix.dirname(page), link) : page;
    const isPacked = target === 'README.md' || files.includes(target.split('/')[0]);
    return (
      !isPacked || !PAGES.includes(target) || (anchor !== '' && !anchorsOf(target).includes(anchor))
    );
  });
  expect(broken.map(([link]) => link)).toEqual([]);
});

it.each(PAGES)('has no command in %s that would fetch another package', (page) => {
  expect(read(page)).not.toMatch(
    /npx (?!--no )\S*next-pages-router|install \S* eslint-plugin-next-pages/,
  );
});

it.each(Object.entries(plugin.rules))('leads from %s to its page', (id, { meta }) => {
  expect(fs.readFileSync(new URL(meta.docs!.url!), 'utf8')).toMatch(new RegExp(`^# ${id}\n`));
});
