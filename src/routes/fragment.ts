import { hasHole } from '../holes';
import { parseParameter } from './pattern';
import { slips } from './spelling';

export type Search = 'startsWith' | 'endsWith' | 'includes';

/**
 * The nearest text that `search` would find in one of the patterns, compared segment by segment.
 * With `inUrls`, a parameter stands for any value and the written value is kept.
 */
export function closestFragment(
  patterns: Iterable<string>,
  fragment: string,
  search: Search,
  inUrls: boolean,
): string | undefined {
  const written = fragment.split('/');
  let best: string | undefined;
  let bestCost = Infinity;

  const compare = (own: readonly string[]): void => {
    let cost = 0;
    let namesMatched = 0;
    const chosen = written.map((word, index) => {
      const name = own[index] ?? '';
      if (word === '' || hasHole(word)) return word;
      if (parseParameter(name)) {
        cost += inUrls || word === name ? 0 : 1.5;
        return inUrls ? word : name;
      }
      cost += slips(word, name);
      namesMatched++;
      return name;
    });
    if (namesMatched > 0 && cost > 0 && cost < bestCost)
      [best, bestCost] = [chosen.join('/'), cost];
  };

  for (const pattern of patterns) {
    const own = pattern.split('/');
    const last = own.length - written.length;
    const end = search === 'startsWith' ? Math.min(last, 0) : last;
    for (let start = search === 'endsWith' ? Math.max(last, 0) : 0; start <= end; start++) {
      compare(own.slice(start));
    }
  }
  return best;
}
