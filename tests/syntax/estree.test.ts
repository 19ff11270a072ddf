import { parse as babel } from '@babel/parser';
import { parse as espree } from 'espree';
import { describe, expect, it } from 'vitest';
import type { SourceFile } from '../../src/syntax/ast';
import { parseFile } from '../../src/syntax/parse';

const UNCOMPARED = new Set([
  'loc',
  'start',
  'end',
  'extra',
  'attributes',
  'decorators',
  'implements',
]);

/** The part of `tree` under the keys that `model` has. What is false or null may be left out. */
function shapedLike(model, tree) {
  if (Array.isArray(model)) return tree?.map((each, index) => shapedLike(model[index], each));
  if (!model?.type || !tree) return tree || undefined;
  const isCompiled = (key) => key === 'value' && (model.regex || model.bigint);
  const keys = Object.keys(model).filter((key) => !UNCOMPARED.has(key) && !isCompiled(key));
  return Object.fromEntries(keys.map((key) => [key, shapedLike(model[key], tree[key])]));
}

function expectSameTree(path, code, model) {
  const { program } = parseFile(path, code) as SourceFile;
  expect(shapedLike(model.body, program.body)).toEqual(shapedLike(model.body, model.body));
}

describe('the tree of another file', () => {
  it.each([
    `x = ['a', "", 0, 1.5, true, false, null, /a[/]/gi, 10n];`,
    `'use client'; "use \\x73trict"; function f() { 'use server'; return 1; }`,
    `x = { a, b: 1, 'c': 2, [d]: 3, ...e }; ({ a, b: [c] = [], ...d } = x);`,
    `x = { a(b) {}, async *[c('(')] (d = 1) {}, get e() { return 1; }, set e(f) {} };`,
    `class A { constructor(a) {} static async b() {} get c() {} #d() {} e = 1; static #f; g() { return #f in this.#d; } }`,
    `a?.b; a?.b.c(d?.e); a.b?.(); a?.[b?.c]?.();`,
    `(a?.b).c; (a?.b)?.c; (a?.b)(); (a?.b.c)?.().d;`,
    `export * from 'a'; export * as b from 'b'; export { c as 'd' } from 'c';`,
    `x = [() => 1, () => {}, import('a')];`,
    `x = <a href="/" {...b}>c{d?.e}</a>;`,
  ])('is what ESLint makes of %s', (code) => {
    const options = { ecmaVersion: 'latest', sourceType: 'module', ecmaFeatures: { jsx: true } };
    expectSameTree('a.js', code, espree(code, { ...options, range: true }));
  });

  it('keeps no key of the node that a chain or a method was made from', () => {
    const { program } = parseFile('a.js', 'a?.b(); a?.b; ({ c(d) {} });') as SourceFile;
    const [call, member, object] = program.body.map(({ expression }) => expression);
    expect(call).not.toHaveProperty('callee');
    expect(call.expression).toHaveProperty('callee');
    expect(member).not.toHaveProperty('object');
    expect(object.properties[0]).not.toHaveProperty('params');
  });

  it.each([
    `a?.b!.c; a?.b!; a!?.b; (a?.b)!.c; a!.b; a?.b<C>();`,
    `x = { a<T>(b: T): T { return b; } };`,
    `class A { private a: string = '/'; accessor b = 1; c<T>(d?: T): void {} }`,
  ])("is what Babel's ESTree plugin makes of %s", (code) => {
    const plugins = [['estree', { classFeatures: true }], 'typescript', 'decoratorAutoAccessors'];
    expectSameTree('a.ts', code, babel(code, { plugins, ranges: true }).program);
  });
});
