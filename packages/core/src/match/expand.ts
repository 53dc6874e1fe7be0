import path from 'node:path'
import type { Place } from '../packages/locate.ts'
import { markStale } from '../resolve/staleness.ts'
import { getState } from '../state.ts'
import { stat } from '../utils/disk.ts'
import { spellingsOf } from '../utils/paths.ts'
import { checkLayout, followMoves } from './layout.ts'

export interface Expansion {
  files: string[]
  /** Folders in which every module is out of date. */
  dirs: string[]
  relayout: boolean
}

/** Sorts a change into files and folders. A moved link, or a package.json that says something new, is a folder. */
export function expand(changed: string[], places: Place[]): Expansion {
  const files = changed.flatMap((file) => spellingsOf(file))
  const dirs: string[] = []
  let relayout = false

  function isLayoutOutdated(dir: string): boolean {
    const layout = checkLayout(dir)
    relayout ||= layout === 'changed'
    return layout !== 'same'
  }

  for (const place of places) {
    for (const previous of followMoves(place)) {
      relayout = true
      dirs.push(previous.path)
    }
    if (stat(place.path)?.isFile()) {
      files.push(...spellingsOf(place.path))
      continue
    }
    dirs.push(place.path, place.link)
    const isPackage =
      place.name || getState().manifests.has(place.path) || stat(path.join(place.path, 'package.json'))
    if (isPackage && isLayoutOutdated(place.path) && place.name) markStale({ names: [place.name] })
  }
  for (const file of files) {
    if (path.basename(file) === 'package.json' && isLayoutOutdated(path.dirname(file)))
      dirs.push(path.dirname(file))
  }
  return { files, dirs, relayout }
}
