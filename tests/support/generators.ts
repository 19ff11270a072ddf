import fc from 'fast-check';

export const seeded = (numRuns: number) => ({ seed: 20_261_221, numRuns });

const WORDS = ['shop', 'shops', 'news', 'v1.2', 'c++', 'index', 'team'];

/** A parameter is named after its depth, as Next.js allows one name for each position. */
const pattern = fc
  .tuple(
    fc.array(fc.constantFrom(...WORDS, '[]', '[]'), { maxLength: 3 }),
    fc.constantFrom('', '', '', '[...rest]', '[[...all]]'),
  )
  .map(
    ([segments, last]) =>
      `/${[...segments.map((each, depth) => (each === '[]' ? `[p${depth}]` : each)), last].filter(Boolean).join('/')}`,
  );

/** Route sets that Next.js accepts: an optional catch-all has no page or catch-all at its own level. */
export const routeSets = fc
  .uniqueArray(pattern, { minLength: 1, maxLength: 12 })
  .map((all) =>
    all.filter(
      (each) =>
        !each.endsWith('/[[...all]]') ||
        ![each.replace('/[[...all]]', '') || '/', each.replace('[[...all]]', '[...rest]')].some(
          (rival) => all.includes(rival),
        ),
    ),
  );

export const urls = fc
  .array(fc.constantFrom(...WORDS, '7', 'a%20b'), { maxLength: 5 })
  .map((segments) => `/${segments.join('/')}`);

export const urlOf = (route: string) =>
  route
    .replace('/[[...all]]', '')
    .replace('[...rest]', 'a/b')
    .replace(/\[p\d]/g, '7') || '/';
