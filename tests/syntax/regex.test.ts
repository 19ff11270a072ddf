import fc from 'fast-check';
import { expect, it } from 'vitest';
import { matchesAllFrom, regexStarts } from '../../src/syntax/regex';
import { seeded } from '../support/generators';

const startsOf = ({ source }: RegExp) =>
  regexStarts({ type: 'Literal', regex: { pattern: source } } as never);

it.each([
  [/^https?:\/\//, ['https://', 'http://']],
  [/^(?:mailto:|#)|^\/\//, ['mailto:', '#', '//']],
  [/^(tel:)?\/a.b/, ['tel:/a', '/a']],
  [/^[/#]x+y/, ['/x', '#x']],
  [/^a*b/, ['a', 'b']],
  [/^(?!\/)/, ['']],
  [/^[^/]/, ['']],
  [/\.pdf$/, undefined],
  [/^a|b/, undefined],
])('%s starts with %j', (regex, starts) => {
  expect(startsOf(regex)).toEqual(starts);
});

it('says that a regular expression matches only when it does', () => {
  const parts = String.raw`\/ a a? a* a+ a{2} [ab] [^a] . $ (a|b) (?:\/|b)? (?!a) (?=b) (?!\/) [^/] |^ |`;
  const patterns = fc.array(fc.constantFrom(...parts.split(' ')), { maxLength: 4 });
  const texts = fc.string({ unit: fc.constantFrom('/', 'a', 'b'), maxLength: 3 });
  let certain = 0;
  const property = fc.property(patterns, texts, texts, (each, start, rest) => {
    const pattern = `^${each.join('')}`;
    if (!matchesAllFrom({ type: 'Literal', regex: { pattern } } as never, start)) return;
    certain++;
    expect(start + rest).toMatch(new RegExp(pattern));
  });
  fc.assert(property, seeded(5000));
  expect(certain).toBeGreaterThan(500);
});
