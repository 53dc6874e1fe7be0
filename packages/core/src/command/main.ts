import { findManifestDir, readManifest } from '../packages/manifest.ts'
import { consoleLogger, toError } from '../utils/log.ts'
import { parseArguments, USAGE } from './arguments.ts'
import { supervise } from './supervisor.ts'

export function main(words: string[]): void {
  try {
    const invocation = parseArguments(words)
    if (invocation === 'help') console.log(USAGE)
    else if (invocation === 'version')
      console.log(readManifest(findManifestDir(import.meta.dirname)!)?.version)
    else supervise(invocation)
  } catch (error) {
    consoleLogger.error(`${toError(error).message} See \`require-cache --help\`.`)
    process.exitCode = 9 // as Node does for a bad option
  }
}
