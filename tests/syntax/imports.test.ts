import { expect, it } from 'vitest';
import type { SourceFile } from '../../src/syntax/ast';
import { specifiersOf } from '../../src/syntax/imports';
import { parseFile } from '../../src/syntax/parse';

it('lists what a file loads, and nothing that it only mentions', () => {
  const code = `
    import a from 'a'; import 'b'; export { c } from 'c'; export * from 'd';
    import e = require('e'); const f = () => [require('f'), import(\`g\`), require('a'), import(a)];
    // import 'comment';
    export const text = "require('text')";`;
  expect(specifiersOf(parseFile('a.ts', code) as SourceFile).join('')).toBe('abcdefg');
});
