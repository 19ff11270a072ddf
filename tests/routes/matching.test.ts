import fc from 'fast-check';
import { getRouteMatcher } from 'next/dist/shared/lib/router/utils/route-matcher';
import { getRouteRegex } from 'next/dist/shared/lib/router/utils/route-regex';
import { getSortedRoutes } from 'next/dist/shared/lib/router/utils/sorted-routes';
import { expect, it } from 'vitest';
import { HOLE } from '../../src/holes';
import { closestPath } from '../../src/routes/closest';
import { mayMatch } from '../../src/routes/hole-match';
import { paramsOf } from '../../src/routes/pattern';
import { byPrecedence } from '../../src/routes/precedence';
import { Source } from '../../src/routes/source';
import { insert, match, type Trie } from '../../src/routes/trie';
import { routeSets, seeded, urlOf, urls } from '../support/generators';

function trieWith(patterns: string[]) {
  const trie: Trie<{ pattern: string }> = {};
  for (const pattern of patterns) insert(trie, pattern, { pattern });
  return trie;
}

/** The URL with a non-empty part of it replaced by a hole. */
function withHole(url: string, a: number, b: number) {
  const start = 1 + (a % (url.length - 1));
  return url.slice(0, start) + HOLE + url.slice(start + 1 + (b % (url.length - start)));
}

it("picks the route and the parameters that Next's own regexes and sorting pick", () => {
  let matches = 0;
  const property = fc.property(routeSets, urls, (patterns, url) => {
    const theirs = getSortedRoutes(patterns).find((pattern) => getRouteRegex(pattern).re.test(url));
    expect(match(trieWith(patterns), url)?.pattern).toBe(theirs);
    if (!theirs) return;
    matches++;
    expect(paramsOf(theirs, url)).toEqual(getRouteMatcher(getRouteRegex(theirs))(url));
  });
  fc.assert(property, seeded(3000));
  expect(matches).toBeGreaterThan(1000);
});

it('sorts patterns as Next.js does', () => {
  fc.assert(
    fc.property(
      routeSets,
      (patterns) => void expect(patterns.toSorted(byPrecedence)).toEqual(getSortedRoutes(patterns)),
    ),
    seeded(500),
  );
});

it('still matches a served URL when any part of it becomes a hole', () => {
  const property = fc.property(routeSets, fc.nat(), fc.nat(), ([pattern], a, b) => {
    const url = urlOf(pattern);
    fc.pre(url !== '/');
    expect(mayMatch(trieWith([pattern]), withHole(url, a, b))).toBe(true);
  });
  fc.assert(property, seeded(2000));
});

it.each([
  ['/docs/:path*', '/docs/a/b'],
  ['/p/:id(\\d+)/edit', '/P/12/edit'],
  ['/old-:year.html', '/old-2020.html'],
  ['/files(.*)', '/files-old/a'],
  ['/a/b', '/a/b'],
])('the source %s still matches %s when any part of it becomes a hole', (text, url) => {
  const source = new Source(text);
  expect(source.mayMatch(url)).toBe(true);
  fc.assert(
    fc.property(fc.nat(), fc.nat(), (a, b) => source.mayMatch(withHole(url, a, b))),
    seeded(200),
  );
});

it('matches a source that starts with a wildcard only if one of its words is written', () => {
  const source = new Source('/:before*/feed/latest');
  expect([`/a/feed/${HOLE}`, `/a/food/${HOLE}`].map((path) => source.mayMatch(path))).toEqual([
    true,
    false,
  ]);
});

it('only ever suggests a served URL', () => {
  const property = fc.property(routeSets, urls, (patterns, url) => {
    const trie = trieWith(patterns);
    const closest = closestPath(trie, url.replace('ew', 'we'), false);
    if (closest) expect(match(trie, closest.path)).toBeDefined();
  });
  fc.assert(property, seeded(1000));
});
