// Installs the recorder's hooks. Each is installed once, however many copies of core there are, and stays for good.
import nodeModule from 'node:module'
import { trackRequests } from '../node/serving.ts'
import { shared } from '../utils/shared.ts'
import { recordChildren, setFollowingChildren } from './children.ts'
import { recordFlagFiles } from './flags.ts'
import { recordScriptRuns } from './foreign.ts'
import { installImportHooks } from './import.ts'
import { dropBacklog, keepBacklog } from './notes.ts'
import { recordReads } from './reads.ts'
import { installRequireHooks } from './require.ts'
import { recordWrites } from './writes.ts'

/** For all but modules. */
export const installFileHooks: () => true = shared('file hooks', () => {
  recordReads()
  recordWrites()
  recordScriptRuns()
  recordChildren()
  recordFlagFiles()
  nodeModule.syncBuiltinESMExports()
  return true
})

/** For the import of a plugin: what its config reads and starts from now on is kept for a session. */
export function startRecording(): void {
  keepBacklog()
  setFollowingChildren(true)
  installFileHooks()
}

/** For a production build, or the end of the last session. */
export function stopRecording(): void {
  dropBacklog()
  setFollowingChildren(false)
}

/** For a session, or a plugin that is sure to open one. */
export function installHooks(): void {
  startRecording()
  trackRequests()
  installRequireHooks()
  installImportHooks()
}
