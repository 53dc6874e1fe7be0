// `invalidate` does not pass through third-party code. That is all of node_modules, bar what the user has named.
import { isInNodeModules } from '../utils/paths.ts'
import { shared } from '../utils/shared.ts'

const getClaims = shared('claims', () => new Set<(file: string) => boolean>())

/** Takes the files that pass `test` as the user's own, until the function that it returns is called. */
export function claim(test: (file: string) => boolean): () => void {
  getClaims().add(test)
  return () => void getClaims().delete(test)
}

export function isThirdParty(file: string): boolean {
  if (!isInNodeModules(file)) return false
  for (const isClaimed of getClaims()) if (isClaimed(file)) return false
  return true
}
