import { parseParameter } from './pattern';
import { segmentsOf } from './url';

function rankOf(segment: string): number {
  const parameter = parseParameter(segment);
  return parameter ? 1 + Number(parameter.catchAll) + Number(parameter.optional) : 0;
}

/** Sorts patterns so that the first one that matches a URL is the one that serves it. */
export function byPrecedence(a: string, b: string): number {
  const others = segmentsOf(b);
  for (const [index, segment] of segmentsOf(a).entries()) {
    const other = others[index];
    if (other === undefined) return 1;
    if (segment !== other) return rankOf(segment) - rankOf(other) || (segment < other ? -1 : 1);
  }
  return a === b ? 0 : -1;
}
