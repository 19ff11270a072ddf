import { afterEach, describe, expect, it, vi } from 'vitest';
import * as parse from '../../src/syntax/parse';
import { lint } from '../support/lint';
import { SHOP, appWith, type Files } from '../support/project';
import { unfiltered } from '../support/unfiltered';

afterEach(() => vi.restoreAllMocks());

const CARD =
  "import Link from 'next/link'; export const Card = ({ target }) => <Link href={target} />";

/** Its own text has no path, and no word that would get it looked at. */
function handOver(files: Files, imported = "{ X } from '../a'", used = 'X') {
  const root = appWith({ ...SHOP, 'Card.tsx': CARD, ...files });
  const code = `import { Card } from '../Card';\nimport ${imported};\nexport default <Card target={${used}} />`;
  return () => lint(root, code).map(({ messageId }) => messageId);
}

const B = { 'b.ts': "export const Y = '/contat'" };

describe('an imported route is found behind', () => {
  it.each<[string, Files, string?, string?]>([
    ['a constant', { 'a.ts': "export const X = '/contat'" }],
    ['another constant', { 'a.ts': "const Y = '/contat'\nexport const X = Y" }],
    ['a later declarator', { 'a.ts': "const Z = 1, Y: string = '/contat'\nexport const X = Y" }],
    ['a second statement', { 'a.ts': "const Z = 1; const Y = '/contat'\nexport const X = Y" }],
    ['an indented one', { 'a.ts': "const Z = 1\n  const Y = '/contat'\nexport const X = Y" }],
    ['a pattern', { 'a.ts': "const { a: [Y] } = { a: ['/contat'] }\nexport const X = Y" }],
    ['a call', { 'a.ts': "function y() {\n  return '/contat'\n}\nexport const X = y()" }],
    ['a call in brackets', { 'a.ts': "export const X = (() => '/contat')()" }],
    [
      'unindented code',
      { 'a.ts': "export const X = (() => {\nconst y = 1\nreturn '/contat'\n})()" },
    ],
    ['a template of code', { 'a.ts': "export const X = [`\nconst y`, '/contat'][1]" }],
    ['a list of exports', { 'a.ts': "const Y = '/contat'\nconst Z = 1\nexport { Y as X }" }],
    ['an import', { ...B, 'a.ts': "import { Y } from './b'\nexport const X = Y" }],
    [
      'an import with a comment',
      { ...B, 'a.ts': "import {\n  // it's a/b\n  Y,\n} from './b'\nexport const X = Y" },
    ],
    ['a re-export', { ...B, 'a.ts': "export { Y as X } from './b'" }],
    ['a barrel', { ...B, 'a.ts': "export * from './b'" }, "{ Y } from '../a'", 'Y'],
    ["a barrel's namespace", { ...B, 'a.ts': "export * from './b'" }, "* as a from '../a'", 'a.Y'],
    ['a named namespace', { ...B, 'a.ts': "export * as X from './b'" }, undefined, 'X.Y'],
    ['a require', { ...B, 'a.ts': "const b = require('./b')\nexport const X = b.Y" }],
    ['a default export', { 'a.ts': "const Z = 1\nexport default '/contat'" }, "X from '../a'"],
    ['an enum', { 'a.ts': "export enum X { A = '/contat' }" }, undefined, 'X.A'],
    ['CommonJS', { 'a.js': "function f() { const X = 1 }\nconst Z = 1\nexports.X = '/contat'" }],
    ['JSON', { 'a.json': '{ "b": "/contat" }' }, "X from '../a.json'", 'X.b'],
    [
      'a function of the same name',
      {
        'a.ts': "import { X as build } from './b'\nexport const X = build()",
        'b.ts': "export const X = () => '/contat'",
      },
    ],
    [
      'a builder',
      { 'a.ts': "export const helpUrl = () => '/contat'" },
      "{ helpUrl } from '../a'",
      'helpUrl()',
    ],
  ])('%s', (_, files, imported, used) => {
    expect(handOver(files, imported, used)()).toEqual(['unserved']);
  });
});

describe('no file is parsed for', () => {
  const HOME = "export const HOME = '/contat'\n";
  it.each<[string, Files]>([
    ['a constant beside a route', { 'a.ts': `${HOME}export const X = 'contat'` }],
    ['a function', { 'a.ts': "export const X = async (a = f()): Y => '/contat'" }],
    ['a type', { 'a.ts': `${HOME}export type X = string` }],
    ['what a package makes', { 'a.ts': `import { z } from 'zod'\n${HOME}export const X = z.f()` }],
    ['a barrel', { 'a.ts': "export * from './b'", 'b.ts': `${HOME}export enum X { A }` }],
    [
      'imports in a circle',
      { 'a.ts': "export { X } from './b'", 'b.ts': `export { X } from './a'\n${HOME}` },
    ],
  ])('%s', (_, files) => {
    const run = handOver(files);
    const parses = vi.spyOn(parse, 'parseFile');
    expect(run()).toEqual([]);
    expect(parses).not.toHaveBeenCalled();
    expect(unfiltered(run)).toEqual([]);
    expect(parses).toHaveBeenCalled();
  });
});
