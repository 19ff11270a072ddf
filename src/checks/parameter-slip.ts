// A parameter takes any word, a misspelt page's name too.
import { hasHole } from '../holes';
import type { Manifest } from '../manifest/manifest';
import { namesLike } from '../routes/closest';
import { mayMatch } from '../routes/hole-match';
import { staticChild } from '../routes/trie';
import { escapeSegment, pathOf, segmentsOf } from '../routes/url';
import type { Fault } from './fault';

/** Short words, such as `new` and `news`, are often a slip apart by chance. */
const SHORTEST_NAME = 5;
const ONE_SLIP = 1.5;

/** A written segment that lands on a parameter, and is one slip from a page beside it. */
export function checkSlip(path: string, manifest: Manifest): Fault<'probableSlip'> | undefined {
  const segments = segmentsOf(path);
  let node = manifest.trie;
  for (const [index, segment] of segments.entries()) {
    const child = staticChild(node, segment);
    // Numbered names differ by a letter on purpose.
    const isWord = !child && node.statics && !hasHole(segment) && !/\d/.test(segment);
    const [name = '', slips = Infinity] = (isWord ? namesLike(segment, node)[0] : undefined) ?? [];
    if (name.length >= SHORTEST_NAME && slips < ONE_SLIP) {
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
        return { problem: 'probableSlip', data: { segment }, closest };
    }
    const next = child ?? node.parameter;
    if (!next) break;
    node = next;
  }
  return undefined;
}
