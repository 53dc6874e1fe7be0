// Records the files that Node has used for its flags before any hook could see it, or in another thread.
import nodeModule from 'node:module'
import path from 'node:path'
import { fileOfUrl } from '../node/module-url.ts'
import { listFlagValues } from '../node/process.ts'
import { isOurCode } from '../packages/ours.ts'
import { attempt, realPath } from '../utils/disk.ts'
import { observe } from '../utils/observe.ts'
import { isPathSpecifier } from '../utils/paths.ts'
import { takeQuickSnapshot } from '../utils/snapshot.ts'
import { recordModule } from './modules.ts'
import { isRecording, record } from './notes.ts'

/** Stands for Node in the place of a reader's file. */
export const NODE_ITSELF = 'Node'

function recordFile(name: string): void {
  const file = realPath(fileOfUrl(name) ?? path.resolve(name))
  const caller = { files: [NODE_ITSELF], module: NODE_ITSELF }
  if (isRecording()) record({ type: 'read', file, caller, snapshot: takeQuickSnapshot(file) })
}

function recordLoader(name: string): void {
  recordFile(name)
  recordModule({ file: realPath(fileOfUrl(name) ?? path.resolve(name)), isLoad: true, isUnscanned: true })
}

export function recordFlagFiles(): void {
  listFlagValues(/^--(?:env-file|(?:experimental-)?config-file)/).forEach(recordFile)
  if (process.execArgv.some((word) => word.endsWith('-default-config-file'))) recordFile('node.config.json')
  listFlagValues(/^--(?:experimental-)?loader$/)
    .filter((id) => isPathSpecifier(id) || id.startsWith('file:'))
    .forEach(recordLoader)
  observe(nodeModule, 'register', ([id, parent]) => {
    const base: unknown = Object(parent).parentURL ?? parent
    const file =
      /^(?:\.|file:)/.test(String(id)) && attempt(() => fileOfUrl(new URL(String(id), base as string).href))
    if (file && !isOurCode(file)) recordLoader(file)
  })
  observe(process, 'loadEnvFile', ([file = '.env']) => recordFile(String(file)))
}
