// Node follows each link once. To tell when a named one has been pointed elsewhere, we remember it too.
import type { Location } from '../packages/locate.ts'
import { shared } from '../utils/shared.ts'
import { rememberManifest } from './manifests.ts'

const getLinks = shared('links', () => new Map<string, string>())

export function rememberLocation({ link, path }: Location): void {
  if (!getLinks().has(link)) getLinks().set(link, path)
  rememberManifest(path)
}

/** Where the location's link led for the modules that are loaded, if it now leads somewhere else. */
export function findOldTarget({ link, path, exists }: Location): string | undefined {
  const before = getLinks().get(link)
  return exists && before !== path ? before : undefined
}

export function acceptTarget({ link, path }: Location): void {
  getLinks().set(link, path)
}
