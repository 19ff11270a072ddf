import path from 'node:path';
import { describe, expect, it } from 'vitest';
import { fingerprint } from '../../src/manifest/fingerprint';
import { casesIn } from '../support/lint';
import { folderWith, pages, type Files } from '../support/project';

const workspace = (more: Files) =>
  folderWith({
    'apps/web/package.json': '{ "dependencies": { "next": "*", "@shop/routes": "*" } }',
    ...pages('apps/web/pages/contact.js'),
    'libs/routes/package.json': '{ "name": "@shop/routes", "main": "dist/index.js" }',
    'libs/routes/src/index.ts': "export const TO = '/gone'",
    'libs/ui/package.json': '{ "name": "@shop/ui" }',
    ...more,
  });
const DECLARED = { 'package.json': '{ "workspaces": ["apps/*", "libs/*"] }' };
const code = "import { TO } from '@shop/routes'; router.push(TO)";
const file = 'apps/web/Nav.tsx';

describe('a package that is not installed', () => {
  for (const declaration of [
    DECLARED,
    { 'package.json': '{ "workspaces": { "packages": ["apps/web", "libs/**"] } }' },
    {
      'pnpm-workspace.yaml':
        "packages:\r\n  # all\r\n  - apps/*\r\n  - 'libs/*' # shared\r\ncatalog:\r\n  a: 1\r\n",
    },
    { 'pnpm-workspace.yaml': 'packages: ["apps/*", "libs/*"]' },
  ] as Files[])
    casesIn(workspace(declaration)).reports(code, 'unserved', {
      file,
      says: 'libs/routes/src/index.ts',
    });
  casesIn(
    workspace({ 'package.json': '{ "workspaces": ["apps/*", "libs/*", "!libs/routes"] }' }),
  ).silent(code, { file });
  casesIn(workspace({ ...DECLARED, 'node_modules/@shop/routes/index.js': '' })).silent(code, {
    file,
  });
});

describe('a shared package that lints itself from its own folder', () => {
  const setup = {
    cwd: 'libs/ui',
    file: 'libs/ui/Nav.tsx',
    settings: { next: { rootDir: 'apps/*' } },
  };
  const { silent, reports } = casesIn(workspace(DECLARED), setup);
  silent("router.push('/contact')");
  reports("router.push('/gone')", 'unserved');
});

describe('the fingerprint', () => {
  const digest = (cwd: string, more: Files) =>
    fingerprint(path.join(workspace({ ...DECLARED, '.gitignore': 'out', ...more }), cwd), {});
  const aliased = {
    'apps/web/tsconfig.json': '{ "compilerOptions": { "paths": { "ui/*": ["../../libs/ui/*"] } } }',
  };
  const table = (text: string) => ({ 'apps/web/routes.ts': `export const R = ${text}` });

  it.each<[string, boolean, string, Files, Files]>([
    [
      'a constant of a used package',
      true,
      'apps/web',
      {},
      { 'libs/routes/src/index.ts': "export const TO = '/'" },
    ],
    [
      'a constant behind an alias',
      true,
      'apps/web',
      aliased,
      { 'libs/ui/to.ts': "export const TO = '/'" },
    ],
    [
      'the end of a template',
      true,
      'apps/web',
      table('(a) => `/x/${a ?? 1}/b`'),
      table('(a) => `/x/${a ?? 1}/c`'),
    ],
    ['the key of a route', true, 'apps/web', table("{ a: '/x' }"), table("{ b: '/x' }")],
    [
      "an app's pages, seen from a shared package",
      true,
      'libs/ui',
      {},
      pages('apps/web/pages/new.js'),
    ],
    [
      'a package that the app does not use',
      false,
      'apps/web',
      {},
      { 'libs/ui/to.ts': "export const TO = '/'" },
    ],
    ['other strings and elements', false, 'apps/web', {}, table("<a b={1}/> && 'https://a/b'")],
    [
      "the build's output",
      false,
      'apps/web',
      {},
      { 'apps/web/out/a.js': "'/a'", 'apps/web/.next/a.js': "'/a'" },
    ],
  ])('with a change to %s differs: %s', (_, differs, cwd, before, after) => {
    expect(digest(cwd, before) !== digest(cwd, { ...before, ...after })).toBe(differs);
  });
});
