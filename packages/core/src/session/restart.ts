import fs from 'node:fs'
import path from 'node:path'
import { entriesOf } from '../packages/manifest.ts'
import { attempt, readText, stat } from '../utils/disk.ts'
import { guard, type Logger, shortPath } from '../utils/log.ts'
import { installedPackageOf, isInNodeModules } from '../utils/paths.ts'
import { shared } from '../utils/shared.ts'
import type { Restart } from '../reload/host.ts'

export interface Restarter {
  request(file: string, message: string, isDue?: () => boolean): void
  /** For a restart that is about to begin, and so covers all that was requested. */
  clear(): void
  /** For the end of the session: the host has stopped, or has restarted. */
  close(): void
}

const QUIET_MS = 200
const INSTALL_QUIET_MS = 1000
const MAX_WAIT_MS = 30_000
// A server that rewrites a file each time that it starts would restart for ever.
const EARLY_MS = 5000
const EARLY_RESTARTS = 8
const POLL_MS = 25

/** How many restarts in a row came right after a start. */
const getStreak = shared('restart', () => ({ count: 0 }))

function readStreak({ logFile }: Restart): number {
  if (!logFile) return getStreak().count
  const isRecent = Date.now() - (stat(logFile)?.mtimeMs ?? 0) < 2 * MAX_WAIT_MS
  return (isRecent && Number(readText(logFile))) || 0
}

function writeStreak({ logFile }: Restart, count: number): void {
  getStreak().count = count
  if (!logFile) return
  attempt(() => {
    fs.mkdirSync(path.dirname(logFile), { recursive: true })
    fs.writeFileSync(logFile, String(count))
  })
}

/** An upgrade may drop a file for good. A package without its entries is being installed or built. */
function isInMissingPackage(file: string): boolean {
  const dir = installedPackageOf(file)
  if (!dir || stat(file)) return false
  return !stat(path.join(dir, 'package.json')) || !entriesOf(dir).some(stat)
}

const restarters = new WeakMap<Restart, Restarter>()

/** Sessions that restart in the same way, as Nuxt's two Vite servers do, restart once. */
export function getRestarter(restart: Restart, logger: Logger, quietMs: () => number): Restarter {
  if (!restarters.has(restart)) restarters.set(restart, createRestarter(restart, logger, quietMs))
  return restarters.get(restart)!
}

function createRestarter(restart: Restart, logger: Logger, quietMs: () => number): Restarter {
  const startedAt = performance.now()
  const due = new Map<string, { message: string; isDue?(): boolean }>()
  const saveQuietMs = restart.quietMs ?? QUIET_MS
  let outlivesSession = false
  let isClosed = false
  /** When a loop was first suspected. An editor that saves by itself saves again, without a restart in between. */
  let suspectedAt: number | undefined
  let suspicion: NodeJS.Timeout | undefined
  let timer: NodeJS.Timeout | undefined

  function run(requestedAt: number): void {
    const reasons = [...due].filter(([, { isDue }]) => isDue?.() ?? true)
    due.clear()
    clearTimeout(suspicion)
    if (!reasons[0]) return
    const [file, { message }] = reasons[0]
    const missing = reasons.find(([other]) => isInMissingPackage(other))?.[0]
    // The server might not come up again without it.
    if (missing)
      return logger.warn(
        `${shortPath(missing)} has gone. The server keeps the old code, and restarts once it is back.`,
      )
    const refusal = restart.refuse?.(reasons.map(([other]) => other))
    if (refusal) return logger.warn(refusal)
    const isEarly = requestedAt - startedAt < EARLY_MS && !restart.hadStarted?.(stat(file)?.ctimeMs ?? 0)
    const isSavedAgain = suspectedAt !== undefined && requestedAt > suspectedAt
    const streak = isEarly && !isSavedAgain ? readStreak(restart) + 1 : 0
    if (streak >= EARLY_RESTARTS && suspectedAt === undefined) {
      suspectedAt = performance.now()
      if (streak > EARLY_RESTARTS) {
        return logger.warn(
          `${shortPath(file)} needs a restart, but it has changed right after each of the last ${EARLY_RESTARTS} restarts. If the server writes it, add it to \`keep\` or take it out of \`restart\`.`,
        )
      }
      for (const [key, reason] of reasons) due.set(key, reason)
      suspicion = setTimeout(run, EARLY_MS, requestedAt).unref()
      return
    }
    writeStreak(restart, streak)
    logger.info(message)
    void guard('The restart', logger, () => restart.run(file))
    if (!restart.isInProcess) return
    const warning = `${shortPath(file)} needs a restart, and the dev server has not made one. Restart it yourself.`
    setTimeout(() => isClosed || logger.warn(warning), MAX_WAIT_MS).unref()
  }

  function wait(requestedAt: number): void {
    const needed = [...due.keys()].some(isInNodeModules) ? INSTALL_QUIET_MS : saveQuietMs
    const isQuiet = quietMs() >= needed || performance.now() - requestedAt > MAX_WAIT_MS
    timer = isQuiet ? undefined : setTimeout(wait, Math.min(POLL_MS, saveQuietMs), requestedAt).unref()
    if (isQuiet) run(requestedAt)
  }

  function clear(): void {
    clearTimeout(timer)
    timer = undefined
    due.clear()
  }

  return {
    request(file, message, isDue) {
      outlivesSession ||= restart.isUnderWay?.() ?? false
      due.set(file, { message, isDue })
      timer ??= setTimeout(wait, saveQuietMs, performance.now()).unref()
    },
    clear,
    close() {
      isClosed = true
      if (!outlivesSession) clear()
    },
  }
}
