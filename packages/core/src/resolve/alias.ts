/** Maps a specifier by its longest key: `lib` and `lib/` both take `lib/x`, and only `lib` takes `lib`. */
export function applyAlias(specifier: string, alias: Record<string, string>): string {
  if (Object.hasOwn(alias, specifier)) return alias[specifier]!
  const [key] = Object.keys(alias)
    .filter((prefix) => specifier.startsWith(prefix.endsWith('/') ? prefix : `${prefix}/`))
    .sort((a, b) => b.length - a.length)
  return key === undefined ? specifier : alias[key] + specifier.slice(key.length)
}
