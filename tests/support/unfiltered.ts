import { vi } from 'vitest';
import * as filter from '../../src/sites/reading/text-filter';
import type { Node } from '../../src/syntax/ast';
import { walk } from '../../src/syntax/walk';

/** Does some work with the text filter switched off: every file is parsed, and every node is looked at. */
export function unfiltered<T>(work: () => T): T {
  const spies = [
    vi.spyOn(filter, 'positionsIn').mockImplementation(function* () {
      yield 0;
    }),
    vi.spyOn(filter, 'nodesWorthALook').mockImplementation(({ program }) => {
      const nodes = new Set<Node>();
      walk(program, (node) => nodes.add(node));
      return nodes;
    }),
  ];
  try {
    return work();
  } finally {
    for (const spy of spies) spy.mockRestore();
  }
}
