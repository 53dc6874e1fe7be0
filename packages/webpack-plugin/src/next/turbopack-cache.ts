// Turbopack keeps the results of loaders and PostCSS on the disk, and knows only some of the files that those have used.
// So a list of all of them is kept beside its cache, which is emptied at a start if one has changed.
import fs from 'node:fs'
import path from 'node:path'
import { hash, readText, type Session, TIMES } from '@require-cache/core/internal'

/** Stands in the graph for the holder of those files. */
export const TURBOPACK_CACHE = "Turbopack's cache"

type Hashes = Record<string, string>

const hashFile = (file: string): string => hash(readText(file) ?? '')

/** Nothing if the list is missing or damaged, or if a file in it has changed. */
function readHashes(listFile: string): Hashes | undefined {
  try {
    const hashes = JSON.parse(readText(listFile) ?? '') as Hashes
    return Object.entries(hashes).every(([file, known]) => hashFile(file) === known) ? hashes : undefined
  } catch {
    return undefined
  }
}

/**
 * Call it before Turbopack opens its cache.
 * @param cacheDir The folder that holds that cache.
 */
export function followTurbopackCache(session: Session, cacheDir: string): void {
  const listFile = path.join(cacheDir, 'require-cache-tools.json')
  const stored = readHashes(listFile)
  const hashes = stored ?? {}

  function save(): void {
    try {
      fs.mkdirSync(cacheDir, { recursive: true })
      fs.writeFileSync(listFile, JSON.stringify(hashes))
    } catch {
      // If the list cannot be saved, Turbopack cannot save its cache there either.
    }
  }

  function addNewFiles(): void {
    const added = session.listToolFiles().filter(({ file }) => !(file in hashes))
    for (const { file, isStale } of added) hashes[file] = isStale() ? '' : hashFile(file)
    if (added.length > 0) save()
  }

  // After a start from the cache, no loader may run, and so nothing else would show these files.
  if (stored) session.follow(Object.keys(stored), undefined, { holder: TURBOPACK_CACHE })
  else fs.rmSync(path.join(cacheDir, 'turbopack'), { recursive: true, force: true, maxRetries: 3 })
  save()
  session.followNativeChildren()
  setInterval(addNewFiles, TIMES.slowPoll).unref()
  process.on('exit', addNewFiles)
}
