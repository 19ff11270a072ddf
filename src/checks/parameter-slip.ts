// A parameter takes any word, a misspelt page's name too.
import { SEGMENT_HOLE, hasHole } from '../holes';
import type { Manifest } from '../manifest/manifest';
import { namesLike } from '../routes/closest';
import { mayMatch } from '../routes/hole-match';
import { staticChild } from '../routes/trie';
import { escapeSegment, pathOf, segmentsOf } from '../routes/url';
import type { Fault } from './fault';

/** Short words, such as `new` and `news`, are often a slip apart by chance. */
const SHORTEST_WORD = 5;
const ONE_SLIP = 1.5;

type Slip = Fault<'probableSlip'> | undefined;

function slipBehind(prefix: string, path: string, manifest: Manifest): Slip {
  const segments = segmentsOf(prefix + path);
  let node = manifest.trie;
  for (const [index, segment] of segments.entries()) {
    const child = staticChild(node, segment);
    // Numbered names differ by a letter on purpose.
    const isWord = !child && node.statics && !hasHole(segment) && !/\d/.test(segment);
    const [name = '', slips = Infinity] = (isWord ? namesLike(segment, node)[0] : undefined) ?? [];
    if (slips < ONE_SLIP && Math.max(name.length, segment.length) >= SHORTEST_WORD) {
      const closest = pathOf(
        segments.map((each, at) => (at === index ? escapeSegment(name) : each)),
      );
      const isSibling = mayMatch(
        manifest.trie,
        closest,
        ({ pattern }) => segmentsOf(pattern)[index] === name,
      );
      const other = manifest.otherRoutes.routeFor(path);
      const isMeant =
        other !== undefined &&
        (!('source' in other) || other.source.start.includes(segment.toLowerCase()));
      if (isSibling && !isMeant && mayMatch(manifest.trie, path))
        return {
          problem: 'probableSlip',
          data: { segment },
          closest: closest.slice(prefix.length),
        };
    }
    const next = child ?? node.parameter;
    if (!next) break;
    node = next;
  }
  return undefined;
}

const TENANT = `/${SEGMENT_HOLE}`;

/** Where each path gets a tenant or a locale in front, a misspelt page lands on the parameter for that. */
const isTakenForTenant = (path: string, manifest: Manifest): boolean =>
  manifest.trie.parameter?.statics !== undefined &&
  manifest.match(path)?.pattern.startsWith('/[') === true &&
  manifest.otherRoutes.prefixesFor(path).includes(TENANT);

/** A written segment that lands on a parameter, and is one slip from a page beside it. */
export const checkSlip = (path: string, manifest: Manifest): Slip =>
  slipBehind('', path, manifest) ??
  (isTakenForTenant(path, manifest) ? slipBehind(TENANT, path, manifest) : undefined);
