import { findManifestDir, readManifest } from '../packages/manifest.ts'
import { HANDOVER, type Handover } from '../apply/handover.ts'
import { consoleLogger, toError } from '../utils/log.ts'
import { describeMisplaced, parseArguments, USAGE, withoutRun } from './arguments.ts'
import { supervise } from './parent/supervisor.ts'
import { why } from './why.ts'

export async function main(words: string[]): Promise<void> {
  try {
    // With `--inspect` in NODE_OPTIONS, this process has taken the port that is meant for the server.
    if (process.env.NODE_OPTIONS?.includes('--inspect')) process.getBuiltinModule('node:inspector').close()
    const handover = JSON.parse(process.env[HANDOVER] ?? 'null') as Handover | null
    delete process.env[HANDOVER]
    if (handover) return await supervise({ ...handover, keep: [], restart: [] }, handover)
    if (words[0] === 'why') return await why(words.slice(1))
    const invocation = parseArguments(withoutRun(words))
    if (invocation === 'help') return console.log(USAGE)
    if (invocation === 'version')
      return console.log(readManifest(findManifestDir(import.meta.dirname)!)?.version)
    const misplaced = describeMisplaced(invocation)
    if (misplaced) consoleLogger.warn(misplaced)
    await supervise(invocation)
  } catch (error) {
    consoleLogger.error(`${toError(error).message} See \`require-cache --help\`.`)
    process.exit(9) // as Node does for a bad option
  }
}
