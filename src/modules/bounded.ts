import type * as Lru from 'lru-cache';

export interface Weighed {
  readonly weight: number;
}

export type Bounded<V extends Weighed> = Lru.LRUCache<string, V>;

/** A map that drops its least recently used entries once their weights pass `capacity`. */
export function bounded<V extends Weighed>(capacity: number): Bounded<V> {
  const { LRUCache } = require('lru-cache') as typeof Lru;
  return new LRUCache<string, V>({ maxSize: capacity, sizeCalculation: ({ weight }) => weight });
}
