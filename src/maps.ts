/** The value under a key, computed and kept if there is none. */
export function remembered<K, V>(
  map: { get(key: K): V | undefined; set(key: K, value: V): unknown },
  key: K,
  compute: () => V,
): V {
  let value = map.get(key);
  if (value === undefined) map.set(key, (value = compute()));
  return value;
}

export function appendTo<K, V>(lists: Map<K, V[]>, key: K, item: V): void {
  remembered(lists, key, () => []).push(item);
}

/** Adds an item to the set under a key, and tells whether it was not there before. */
export function addsTo<K, V>(sets: Map<K, Set<V>>, key: K, item: V): boolean {
  const set = remembered(sets, key, () => new Set<V>());
  const isNew = !set.has(item);
  set.add(item);
  return isNew;
}
