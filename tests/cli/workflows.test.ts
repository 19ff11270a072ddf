// `check` in a commit hook, in CI and in a terminal.
import fs from 'node:fs';
import path from 'node:path';
import schema from '@microsoft/jest-sarif/lib/schemas/sarif-2.1.0-rtm.5.json';
import Ajv from 'ajv';
import draft4 from 'ajv/lib/refs/json-schema-draft-04.json';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { COMMANDS } from '../../src/cli/commands';
import { run } from '../../src/cli/run';
import { terminalOf } from '../../src/cli/terminal';
import { NEXT_PACKAGE, SHOP, appWith, folderWith, pages } from '../support/project';

const RULE = 'next-pages-router/no-invalid-router-navigation';
const TYPO = "router.push('/contcat');";

afterEach(() => {
  vi.restoreAllMocks();
  vi.unstubAllEnvs();
});

function checkIn(root: string, ...args: string[]) {
  vi.spyOn(process, 'cwd').mockReturnValue(root);
  return run(['check', ...args]);
}
const check = (files: Record<string, string>, ...args: string[]) =>
  checkIn(appWith({ ...SHOP, ...files }), ...args);

describe('with staged files', () => {
  const files = { 'env.d.ts': '', 'NOTES.md': '', 'ui/a.js': TYPO };

  it('passes when none is code of an app', () => {
    expect(check(files, 'env.d.ts', 'NOTES.md').status).toBe(0);
    expect(checkIn(folderWith({ 'seed.js': TYPO }), 'seed.js').status).toBe(0);
  });

  it('names a deleted one, and checks the rest', () => {
    expect(check(files, 'ui/gone.js').status).toBe(0);
    expect(check(files, 'ui/gone.js', 'ui/a.js')).toEqual({
      status: 1,
      text: expect.stringMatching(/contcat[^]*ui\/gone\.js does not exist/),
    });
  });

  it('reports a file once, though it is given in two spellings', () => {
    const root = appWith({ ...SHOP, ...files });
    fs.symlinkSync(path.join(root, 'ui'), path.join(root, 'alias'));
    expect(checkIn(root, 'ui/a.js', 'alias/a.js').text).toContain('1 problem.');
  });
});

describe('the folders', () => {
  it.each([
    [{ 'ui/pages/Home.js': '', 'ui/public/a.js': TYPO }, 1],
    [{ 'public/a.js': TYPO }, 0],
    [{ '.gitignore': 'lib/', 'ui/.gitignore': '!lib/', 'ui/lib/[b]/a.js': TYPO }, 1],
    [{ '.gitignore': 'lib/\na.js', 'ui/.gitignore': '!lib/', 'ui/lib/a.js': TYPO }, 0],
    [{ '.gitignore': 'lib/', 'ui/.gitignore': 'other', 'ui/lib/a.js': TYPO }, 0],
  ])('of %j give status %i', (files, status) => {
    expect(check(files).status).toBe(status);
  });

  it('are named when they cannot be listed', () => {
    const root = appWith({ ...SHOP, 'locked/a.js': TYPO });
    const list = fs.readdirSync;
    vi.spyOn(fs, 'readdirSync').mockImplementation((folder, options) => {
      if (String(folder).endsWith('locked')) throw new Error('EACCES');
      return list(folder, options);
    });
    expect(checkIn(root).text).toContain('Not checked: locked could not be read.');
  });
});

describe('a comment that configures a rule', () => {
  const messagesOf = (code: string) =>
    JSON.parse(check({ 'ui/a.js': code }, '--json').text)[0]?.messages ?? [];

  it.each([
    [`/* eslint ${RULE}: ["warn", { "additionalRoutes": ["/contcat"] }] */ ${TYPO}`, []],
    [`/* eslint ${RULE}: ["warn", { "additionalRoutes": ["/other"] }] */ ${TYPO}`, [1]],
    [`/* eslint no-alert: 0, ${RULE}: error -- it matters */ ${TYPO}`, [2]],
    [`/* eslint ${RULE}: [2, { routeFunctions: [{ name: 'visit' }] }] */ visit('/contcat')`, [2]],
    [`/* eslint ${RULE}: [ */ ${TYPO}`, [1]],
  ])('is followed in %s', (code, severities) => {
    expect(messagesOf(code)).toMatchObject(severities.map((severity) => ({ severity })));
  });

  it('is told of a wrong option', () => {
    expect(messagesOf(`/* eslint ${RULE}: [1, { basepath: '/a' }] */`)).toMatchObject([
      { message: expect.stringContaining('Expected basePath') },
    ]);
  });

  it('gives its reason for a suppressed message', () => {
    const code = `// eslint-disable-next-line ${RULE} -- another zone\n${TYPO}`;
    expect(JSON.parse(check({ 'a.js': code }, '--json').text)[0].suppressedMessages).toMatchObject([
      { suppressions: [{ kind: 'directive', justification: 'another zone' }] },
    ]);
  });
});

it.each([
  "import defer * as chart from './chart';",
  '@connect(pick)(actions)\nexport default class Menu {}',
  'export @dec class Menu {}',
])('reads on after %s', (code) => {
  expect(check({ 'a.tsx': `${code}\n${TYPO}` }).text).toContain("Did you mean '/contact'?");
});

describe('for a code host', () => {
  const monorepo = (files = {}) =>
    folderWith({
      'web/package.json': NEXT_PACKAGE,
      ...pages('web/pages/contact.js'),
      'web/pages/[id]/a b.js': TYPO.replace('cat', 'cat/1/2'),
      'web/ui.js': TYPO,
      'web/broken.js': "router.push('/contact'",
      ...files,
    });

  it('names files from the root of the checkout', () => {
    const fileIn = (root: string) =>
      /file=([^,]*ui\.js)/.exec(checkIn(path.join(root, 'web'), '--format', 'github').text)?.[1];
    const bare = monorepo();
    expect(fileIn(monorepo({ '.git/HEAD': '' }))).toBe('web/ui.js');
    expect(fileIn(bare)).toBe('ui.js');
    vi.stubEnv('GITHUB_WORKSPACE', bare);
    expect(fileIn(bare)).toBe('web/ui.js');
  });

  it('prints SARIF that the published schema accepts', () => {
    const log = JSON.parse(checkIn(monorepo(), '--format', 'sarif').text);
    const ajv = new Ajv({ schemaId: 'id' }).addMetaSchema(draft4);
    const isValid = ajv.compile(schema);
    expect([isValid(log), isValid.errors]).toEqual([true, null]);
    expect(isValid({ ...log, runs: [{}] })).toBe(false);
    expect(log.runs[0].results).toMatchObject([
      { ruleId: 'unparsed-file', level: 'error' },
      {
        locations: [
          { physicalLocation: { artifactLocation: { uri: 'web/pages/%5Bid%5D/a%20b.js' } } },
        ],
      },
      {
        ruleId: RULE,
        level: 'warning',
        fixes: [{ description: { text: "Change it to '/contact'." } }],
      },
    ]);
  });
});

describe('in a terminal', () => {
  it('shows a place, a frame and the advice, with carets that allow for wide characters', () => {
    expect(
      check({ 'a.js': `\t/* 連絡 */ ${TYPO}` })
        .text.split('\n')
        .slice(0, 5),
    ).toEqual([
      `a.js:1:23  warning  ${RULE}`,
      "  '/contcat' is not served by this app, so it leads to a 404.",
      "  1 │ /* 連絡 */ router.push('/contcat');",
      '    │                        ^^^^^^^^^^',
      "  Did you mean '/contact'?",
    ]);
  });

  it('cuts a long line to 100 columns', () => {
    const filler = 'work(); '.repeat(50);
    const [, , code, carets] = check({ 'a.js': filler + TYPO + filler }).text.split('\n');
    expect(code.length).toBeLessThanOrEqual(100);
    expect(carets.indexOf('^')).toBe(code.indexOf("'"));
  });

  it.each([
    [false, { FORCE_COLOR: '1' }, true],
    [true, { FORCE_COLOR: '0' }, false],
  ])('%s and with %j has colour %s', (isTTY, env, hasColour) => {
    expect(terminalOf({ isTTY }, { write: vi.fn() }, env).hasColour).toBe(hasColour);
  });

  it.each([...COMMANDS.keys()])('%s has a help of its own, with an example', (name) => {
    const { text } = run([name, '--help']);
    expect(text).toContain(`Examples\n  next-pages-router ${name}`);
    expect(text.includes('--write')).toBe(name === 'relink');
    expect(text.split('\n').filter((line) => line.length > 100)).toEqual([]);
  });
});
