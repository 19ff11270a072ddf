import fs from 'node:fs';
import path from 'node:path';
import parser from '@typescript-eslint/parser';
import { ESLint } from 'eslint';
import { describe, expect, it, vi } from 'vitest';
import { run } from '../../src/cli/run';
import { terminalOf } from '../../src/cli/terminal';
import { plugin } from '../../src/plugin';
import {
  NEXT_PACKAGE,
  REPOSITORY,
  SHOP,
  appWith,
  folderWith,
  pages,
  writeFiles,
} from '../support/project';
import { unfiltered } from '../support/unfiltered';

const FIXTURES = path.join(REPOSITORY, 'fixtures');
const RULE = 'next-pages-router/no-invalid-router-navigation';
const MARKDOWN_RULE = 'next-pages-router/no-invalid-markdown-link';
const TYPO = "router.push('/contcat');";

const rows = (results: ESLint.LintResult[]) =>
  results
    .sort((a, b) => a.filePath.localeCompare(b.filePath))
    .flatMap(({ filePath, messages }) =>
      messages
        .filter(({ ruleId }) => ruleId?.startsWith('next-pages-router/'))
        .map(({ suggestions, ...message }) => ({
          filePath,
          ...message,
          suggestions: suggestions?.map(({ desc, fix }) => ({ desc, fix })),
        })),
    );

const checked = (...args: string[]) => rows(JSON.parse(run(['check', ...args, '--json']).text));

async function linted(root: string, preset: 'flat/recommended' | 'flat/strict') {
  const languageOptions = { parser, parserOptions: { ecmaFeatures: { jsx: true } } };
  const eslint = new ESLint({
    cwd: root,
    overrideConfigFile: true,
    overrideConfig: [
      { ignores: ['**/.*/'] },
      { files: ['**/*.{js,jsx,ts,tsx}'], languageOptions },
      plugin.configs[preset],
      plugin.configs['flat/markdown'],
      { files: ['**/*.mdx'], rules: preset === 'flat/strict' ? { [MARKDOWN_RULE]: 'error' } : {} },
    ] as never,
  });
  return rows(await eslint.lintFiles('.'));
}

async function expectAgreement(root: string) {
  const cwd = vi.spyOn(process, 'cwd').mockReturnValue(root);
  try {
    const [recommended, strict] = [checked(), checked('--strict')];
    // Two empty lists would agree whatever either side does.
    expect(recommended).not.toEqual([]);
    expect(strict).not.toEqual([]);
    expect(strict).toEqual(unfiltered(() => checked('--strict')));
    expect(recommended).toEqual(await linted(root, 'flat/recommended'));
    expect(strict).toEqual(await linted(root, 'flat/strict'));
    return strict;
  } finally {
    cwd.mockRestore();
  }
}

describe('agrees with ESLint', () => {
  it.each(fs.readdirSync(FIXTURES))('on fixtures/%s, with faults planted', async (name) => {
    const root = folderWith({});
    fs.cpSync(path.join(FIXTURES, name), root, {
      recursive: true,
      filter: (source) => !['.next', 'node_modules'].includes(path.basename(source)),
    });
    // What is said of the second depends on the fixture's basePath.
    writeFiles(root, { 'planted.js': `${TYPO}\nrouter.push('/shop/contcat/');` });
    const planted = (await expectAgreement(root)).filter(
      ({ filePath, ruleId }) => filePath === path.join(root, 'planted.js') && ruleId === RULE,
    );
    expect(planted.map(({ line }) => line)).toEqual([1, 2]);
  });

  it('on comments that turn rules off', async () => {
    const code = [
      `${TYPO} // eslint-disable-line`,
      `// eslint-disable-next-line no-alert, ${RULE} -- a proxy serves it`,
      TYPO,
      '// eslint-disable-next-line no-alert',
      TYPO,
      '// eslint-disable',
      TYPO,
      '/* eslint-disable */',
      TYPO,
      `/* eslint-enable ${RULE} */`,
      `const text = '/* eslint-disable */'; ${TYPO}`,
    ].join('\r\n');
    const root = appWith({
      ...SHOP,
      'ui/a.js': `\uFEFF${code}`,
      'ui/b.js': `${TYPO} /* eslint ${RULE}: "off" */`,
    });
    const reports = (await expectAgreement(root)).filter(({ ruleId }) => ruleId === RULE);
    expect(reports.map(({ line }) => line)).toEqual([5, 7, 11]);
  });

  it('on the line that follows a comment of several lines', async () => {
    const code = [
      `${TYPO} /* eslint-disable-next-line`,
      `  ${RULE}`,
      `  -- a proxy serves it */ ${TYPO}`,
      TYPO,
      TYPO,
    ].join('\n');
    const reports = await expectAgreement(appWith({ ...SHOP, 'ui/a.js': code }));
    expect(reports.filter(({ ruleId }) => ruleId === RULE).map(({ line }) => line)).toEqual([
      1, 3, 5,
    ]);
  });

  it('on files whose only sign of a route is slight', async () => {
    const root = appWith({
      ...SHOP,
      'package.json': JSON.stringify({
        dependencies: { next: '*' },
        'next-pages-router': { routeFunctions: [{ name: 'visit' }] },
      }),
      'lib/where.ts': "export const ROUTE = '/contcat';",
      'ui/a.ts': "import { ROUTE } from '../lib/where'; visit(ROUTE);",
      'ui/b.tsx': "import { ROUTE } from '../lib/where'; <a href={ROUTE} />;",
      'pages/products/[sku].tsx':
        'export const getStaticProps = ({ params }) => ({ props: { id: params.id } });',
    });
    expect(await expectAgreement(root)).toHaveLength(3);
  });
});

describe('the files', () => {
  it('are those of every app in a workspace, without what git ignores', () => {
    const root = folderWith({
      'package.json': '{ "workspaces": ["apps/*"] }',
      '.gitignore': 'built\n',
      'apps/a/package.json': NEXT_PACKAGE,
      'apps/b/package.json': NEXT_PACKAGE,
      ...pages('apps/a/pages/contact.js', 'apps/b/pages/contcat.js'),
      'apps/a/ui.js': TYPO,
      'apps/a/built/ui.js': TYPO,
      'apps/b/ui.js': `${TYPO} router.push('/contact')`,
    });
    expect(
      checked(root).map(({ filePath, column }) => [path.relative(root, filePath), column]),
    ).toEqual([
      [path.join('apps/a/ui.js'), 13],
      [path.join('apps/b/ui.js'), 38],
    ]);
    expect(JSON.parse(run(['routes', root, '--json']).text).apps).toEqual(
      ['apps/a', 'apps/b'].map((app) => path.join(root, app)),
    );
    expect(run(['links', '--unlinked', root])).toEqual({
      status: 2,
      text: expect.stringContaining('apps/a'),
    });
  });

  it('may fail to parse, which is named and stops nothing', () => {
    const root = appWith({ ...SHOP, 'ui/a.js': "\nrouter.push('/contact'", 'ui/b.js': TYPO });
    const { status, text } = run(['check', root]);
    expect(status).toBe(1);
    expect(text).toMatch(/a\.js:2:1 {2}error\n {2}The file has a syntax error[^]*contcat/);
  });

  it.each([
    [[folderWith({ 'a.js': TYPO })], 'No code of a Pages Router app'],
    [[path.join(FIXTURES, 'absent')], 'does not exist'],
    [[FIXTURES, '--format', 'xml'], '--format takes'],
    [[FIXTURES, '--write'], '--write is for relink'],
  ])('are refused with %j', (args, reason) => {
    expect(run(['check', ...args])).toEqual({ status: 2, text: expect.stringContaining(reason) });
  });
});

describe('the output', () => {
  const hostile = appWith({ ...SHOP, 'ui/a,b.js': "router.push('/x\x1b[2J\\n::error::%0A')" });

  it('ends with what was and was not read', () => {
    const code = "router.push('/contact'); router.push(next); router.push('https://example.com')";
    expect(run(['check', appWith({ ...pages('pages/contact.js'), 'a.js': code })])).toEqual({
      status: 0,
      text: '0 problems. Checked 1 route in 2 files; 1 more could not be read.',
    });
  });

  it("keeps the user's text from steering a terminal or GitHub", () => {
    const { text } = run(['check', hostile]);
    expect(text).toContain("'/x\\u001b[2J\\u000a::error::%0A'");
    expect(text).not.toContain('\x1b');
    const lines = run(['check', hostile, '--format', 'github']).text.split('\n');
    expect(lines).toHaveLength(2);
    expect(lines[0]).toMatch(/^::warning file=.*a%2Cb\.js,line=1,col=13,.*%0A::error::%250A/);
  });

  it.each([
    [true, {}, true],
    [true, { NO_COLOR: '1' }, false],
    [false, {}, false],
  ])('with a terminal %s and %j has colour %s', (isTTY, env, hasColour) => {
    const terminal = terminalOf({ isTTY }, { write: vi.fn() }, env);
    expect(run(['check', hostile], terminal).text.includes('\x1b[')).toBe(hasColour);
  });

  it('shows progress only after a second, and wipes it', () => {
    const now = vi.spyOn(Date, 'now').mockReturnValue(0);
    const write = vi.fn();
    const { progress } = terminalOf({}, { isTTY: true, write }, {});
    progress('early');
    now.mockReturnValue(1001);
    progress('late');
    progress();
    now.mockRestore();
    expect(write.mock.calls.flat()).toEqual(['\r\x1b[Klate', '\r\x1b[K']);
  });
});

describe('a file that is too large to parse', () => {
  const statusWith = (code: string) =>
    run([
      'check',
      appWith({
        ...SHOP,
        'lib/shapes.ts': `export const shapes = [${'1,'.repeat(1.1e6)}]; ${code}`,
      }),
    ]).status;

  it('fails a check only if it may hold a route', () => {
    expect(statusWith('')).toBe(0);
    expect(statusWith("router.push('/contact')")).toBe(1);
  });
});
