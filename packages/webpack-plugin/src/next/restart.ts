// `next dev` starts its server again for one exit code, and ends for any other. So a start must not be left to fail.
import { execFile } from 'node:child_process'
import fs from 'node:fs'
import path from 'node:path'
import { type Logger, readText, type Restart, TIMES } from '@require-cache/core/internal'
import type { Internals } from './internals.ts'

/** Set in a process that only tries the config. */
export const TRIAL = 'REQUIRE_CACHE_TRIAL'

export interface NextRestart {
  restart: Restart
  /** The processes that have tried the config. They are followed, so that the fix for a failed trial is seen. */
  trialPids: number[]
  /** Calls `listener` in place of an exit, if our restart has led to this start and it fails. */
  onFailedStart(listener: (changed: string[]) => void): void
}

/** Leaves the message, the faulty line and the frames in the user's own files. */
function withoutForeignFrames(output: string): string {
  return output.replace(/^(?: +at .*(?:node:|node_modules|\[eval]).*?( \{)?|Node\.js v.*)$\n?/gm, '$1').trim()
}

/** A config that throws does so before this plugin exists. Resolves to what it has printed then. */
function tryConfig(
  root: string,
  { configModule, firstEnv }: Internals,
  pids: number[],
): Promise<string | undefined> {
  // Node shows the line of a syntax error in an ES module only if nothing catches it.
  const code = `require(${JSON.stringify(configModule)}).default('phase-development-server', process.argv[1], { silent: true })
    .then(() => process.exit(0))`
  const env: NodeJS.ProcessEnv = { ...firstEnv(), [TRIAL]: '1' }
  env.NODE_OPTIONS = env.NODE_OPTIONS?.replace(/--inspect\S*/g, '')
  return new Promise((resolve) => {
    const { pid } = execFile(
      process.execPath,
      ['-e', code, root],
      { env, timeout: TIMES.restartLimit },
      (error, _, stderr) => resolve(error?.code === 1 ? withoutForeignFrames(stderr) : undefined),
    )
    pids.push(pid!)
  })
}

export function createNextRestart(
  root: string,
  distDir: string,
  internals: Internals,
  logger: Logger,
): NextRestart {
  // Next empties its folder at each start, bar the cache.
  const noteFile = path.join(distDir, 'cache', `require-cache-restart-${process.ppid}`)
  let trials = 0
  const trialPids: number[] = []

  return {
    trialPids,
    async restart(changed, announce) {
      const trial = ++trials
      const failure = internals.configModule && (await tryConfig(root, internals, trialPids))
      if (trial !== trials) return
      if (failure) {
        console.error(failure)
        const name = path.relative('.', changed[0]!)
        return logger.warn(
          `${name} needs a restart, but the config does not load. The old code stays in use until you save it again.`,
        )
      }
      announce()
      fs.mkdirSync(path.dirname(noteFile), { recursive: true })
      fs.writeFileSync(noteFile, JSON.stringify(changed))
      process.exit(internals.restartCode)
    },
    onFailedStart(listener) {
      const note = readText(noteFile)
      if (!note) return
      fs.rmSync(noteFile, { force: true })
      const { exit } = process
      const restore = (): void => void (process.exit = exit)
      process.exit = ((code) => (code === 1 ? listener(JSON.parse(note)) : exit(code))) as typeof exit
      internals.onReady(restore)
    },
  }
}
