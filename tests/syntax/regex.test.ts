import { expect, it } from 'vitest';
import { regexStarts } from '../../src/syntax/regex';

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
