/**
 * A warning, if a host is older than the oldest that is tested. A prerelease counts as its release.
 * Peer ranges cannot do this, since npm holds a prerelease to be outside any range but `*`.
 * @param oldest A major and a minor number.
 */
export function checkVersion(host: string, version: string | undefined, oldest: string): string | undefined {
  const [major = NaN, minor = NaN] = (version ?? '').split('.').map(Number)
  const [oldestMajor = 0, oldestMinor = 0] = oldest.split('.').map(Number)
  const isOlder = major < oldestMajor || (major === oldestMajor && minor < oldestMinor)
  if (!isOlder) return undefined
  return `${host} ${version} is too old, so the server may keep old code after a save. Upgrade to ${oldest} or later.`
}
