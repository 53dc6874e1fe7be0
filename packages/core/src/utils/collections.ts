/** The value for `key`, which `create` makes the first time. */
export function getOrCreate<K, V>(map: Map<K, V>, key: K, create: (key: K) => V): V {
  if (!map.has(key)) map.set(key, create(key))
  return map.get(key)!
}

/** Calls `create` once for each argument. */
export function memoize<K, V>(create: (key: K) => V): (key: K) => V {
  const answers = new Map<K, V>()
  return (key) => getOrCreate(answers, key, create)
}

/** Drops the entries that were added first, while the map has more than `limit`. */
export function limitSize(map: Map<unknown, unknown>, limit: number): void {
  while (map.size > limit) map.delete(map.keys().next().value)
}
