// Node follows each link once. To tell when a named one has been pointed elsewhere, we remember it too.
import type { Location } from '../packages/locate.ts'
import { shared } from '../utils/shared.ts'
import { rememberManifest } from './manifests.ts'

const getLinks = shared('links', () => new Map<string, string>())

export function rememberLocation({ link, path }: Location): void {
  if (!getLinks().has(link)) getLinks().set(link, path)
  rememberManifest(path)
}

/** Where the location's link led at the last look, if it now leads somewhere else. */
export function checkLink({ link, path, exists }: Location): string | undefined {
  const before = getLinks().get(link)
  if (before === undefined || before === path || !exists) return undefined
  getLinks().set(link, path)
  return before
}
