// Text that reads like the old route, in places whose meaning is not known.
import { Disk } from '../../modules/disk';
import { readModule } from '../../modules/loader';
import { isCode, sourceFilesIn } from '../../modules/source-files';
import { parseParameter } from '../../routes/pattern';
import { segmentsOf } from '../../routes/url';
import { Lines } from '../lines';
import type { Plan } from './plan';

export interface Lookalike {
  readonly file: string;
  readonly line: number;
  readonly text: string;
}

const LONGEST_TEXT = 120;

const mayHoldLinks = (name: string): boolean => isCode(name) || /\.(?:mdx?|json|html)$/.test(name);

/** A path starts a string or a word, or follows an origin. That leaves out the paths of imports. */
const PATH_START = /(?:^|[\s'"`(=^]|`\$\{[^}]{1,99}\}|\/\/[\w.:-]{1,99})/;

function patternFor(route: string): RegExp {
  const segments = segmentsOf(route).map((segment) =>
    parseParameter(segment) ? '[^/\\s\'"`]+' : segment.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&'),
  );
  return new RegExp(`/(?<=${PATH_START.source}/)${segments.join('/')}(?![\\w-])`, 'g');
}

export function lookalikesOf(route: string, root: string, { understood }: Plan): Lookalike[] {
  // Without a written segment, every path would look like it.
  if (segmentsOf(route).every(parseParameter)) return [];
  const pattern = patternFor(route);
  return sourceFilesIn(root, mayHoldLinks, new Disk()).flatMap((file) => {
    const text = readModule(file);
    if (typeof text !== 'string') return [];
    const known = understood.get(file) ?? [];
    const offsets = [...text.matchAll(pattern)]
      .map(({ index }) => index)
      .filter((offset) => !known.some(([start, end]) => start <= offset && offset < end));
    if (offsets.length === 0) return [];
    const lines = new Lines(text);
    return [...new Set(offsets.map((offset) => lines.positionOf(offset).line))].map((line) => ({
      file,
      line,
      text: lines.textOf(line).trim().slice(0, LONGEST_TEXT),
    }));
  });
}
