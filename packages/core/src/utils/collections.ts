/** The value for `key`, which `create` makes the first time. */
export function getOrCreate<K, V>(map: Map<K, V>, key: K, create: (key: K) => V): V {
  if (!map.has(key)) map.set(key, create(key))
  return map.get(key)!
}
