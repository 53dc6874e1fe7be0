import { findManifestDir, readManifest } from '../packages/manifest.ts'
import { HANDOVER, type Handover } from '../session/replace.ts'
import { consoleLogger, toError } from '../utils/log.ts'
import { parseArguments, USAGE } from './arguments.ts'
import { supervise } from './parent/supervisor.ts'
import { findEntry } from './program.ts'

function parse(words: string[]): ReturnType<typeof parseArguments> {
  const bare = parseArguments(words, false)
  // A project may have an entry point of that name.
  if (typeof bare === 'string' || bare.entry !== 'run' || findEntry('run')) return bare
  return parseArguments(words.toSpliced(-bare.args.length - 1, 1), true)
}

export async function main(words: string[]): Promise<void> {
  try {
    // With `--inspect` in NODE_OPTIONS, this process has taken the port that is meant for the server.
    if (process.env.NODE_OPTIONS?.includes('--inspect')) process.getBuiltinModule('node:inspector').close()
    const handover = JSON.parse(process.env[HANDOVER] ?? 'null') as Handover | null
    delete process.env[HANDOVER]
    if (handover)
      return await supervise({ ...handover, isRun: true, watch: [], keep: [], restart: [] }, handover)
    const invocation = parse(words)
    if (invocation === 'help') console.log(USAGE)
    else if (invocation === 'version')
      console.log(readManifest(findManifestDir(import.meta.dirname)!)?.version)
    else await supervise(invocation)
  } catch (error) {
    consoleLogger.error(`${toError(error).message} See \`require-cache --help\`.`)
    process.exit(9) // as Node does for a bad option
  }
}
