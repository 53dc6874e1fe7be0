// Turbopack keeps the results of loaders and PostCSS on the disk, and knows only some of the files that those have used.
// So a list of all of them is kept beside its cache, which is emptied at a start if one has changed.
import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { hash, type Logger, readText, type Session, TIMES } from '@require-cache/core/internal'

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

/** A second `next dev` in the same folder loads the config before it finds the first one's lock, and ends. */
function isInUse(ownerFile: string): boolean {
  try {
    const isFromThisBoot = Date.now() - fs.statSync(ownerFile).mtimeMs < os.uptime() * 1000
    const pid = Number(readText(ownerFile))
    return isFromThisBoot && pid > 0 && pid !== process.pid && process.kill(pid, 0)
  } catch {
    return false
  }
}

/**
 * Call it before Turbopack opens its cache.
 * @param cacheDir The folder that holds that cache.
 * @param trialPids Processes whose files the cache was not made from.
 * @returns A function for a restart after which a tool may generate other files than it has at this start.
 */
export function followTurbopackCache(
  session: Session,
  cacheDir: string,
  trialPids: number[],
  logger: Logger,
): () => void {
  const ownerFile = path.join(cacheDir, 'require-cache-owner')
  if (isInUse(ownerFile)) return () => {}
  const listFile = path.join(cacheDir, 'require-cache-tools.json')
  const stored = readHashes(listFile)
  const hashes = stored ?? {}

  function save(): void {
    try {
      fs.mkdirSync(cacheDir, { recursive: true })
      fs.writeFileSync(ownerFile, String(process.pid))
      fs.writeFileSync(listFile, JSON.stringify(hashes))
    } catch {
      // If the list cannot be saved, Turbopack cannot save its cache there either.
    }
  }

  function addNewFiles(): void {
    // Turbopack runs its loaders in workers. What the server itself has read is not in the cache.
    const used = session.listToolFiles(({ isLocal, pid }) => !isLocal && !trialPids.includes(pid))
    const added = used.filter(({ file }) => !(file in hashes))
    for (const { file, isStale } of added) hashes[file] = isStale() ? '' : hashFile(file)
    if (added.length > 0) save()
  }

  // After a start from the cache, no loader may run, and so nothing else would show these files.
  if (stored) session.follow(Object.keys(stored), undefined, { holder: TURBOPACK_CACHE })
  const cache = path.join(cacheDir, 'turbopack')
  if (!stored && fs.existsSync(cache)) {
    logger.info(
      "Deleting Turbopack's cache, since it may hold what a loader or PostCSS has made of an old file.",
    )
    fs.rmSync(cache, { recursive: true, force: true, maxRetries: 3 })
  }
  save()
  session.followNativeChildren()
  setInterval(addNewFiles, TIMES.slowPoll).unref()
  process.on('exit', () => {
    addNewFiles()
    fs.rmSync(ownerFile, { force: true })
  })

  // The next process would find such a file changed only once it has opened the cache, and would need a restart more.
  return function distrustGenerated() {
    addNewFiles()
    for (const file of Object.keys(hashes))
      if ((fs.statSync(file, { throwIfNoEntry: false })?.mtimeMs ?? 0) > performance.timeOrigin)
        hashes[file] = ''
    save()
  }
}
