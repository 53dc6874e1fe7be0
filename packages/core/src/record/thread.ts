// Starts the recorder in a process or thread that another one follows.
import { getEnvironmentData, isMainThread, setEnvironmentData } from 'node:worker_threads'
import { isHooksThread } from '../node/process.ts'
import { trackRequests } from '../node/serving.ts'
import { observeExit } from '../utils/observe.ts'
import { inheritSettings } from './children.ts'
import { recordImports } from './import.ts'
import { openWriter } from './journal.ts'
import { addJournal, keepBacklog, sendToJournals, type ThreadNote } from './notes.ts'
import { installFileHooks } from './recorder.ts'
import { recordRequires } from './require.ts'
import { findPreload, restoreNodeOptions, SETTINGS, type Settings, takeSettings } from './settings.ts'

/** What this thread has been told, if anything. The program does not get to see how. */
export function receiveSettings<Command>(): Settings<Command> | undefined {
  if (process.execArgv[1] === findPreload()) process.execArgv.splice(0, 2)
  if (isMainThread) restoreNodeOptions()
  // Native code may start a thread with the settings in its environment alone.
  const data = isMainThread ? undefined : (getEnvironmentData(SETTINGS) as Settings<Command> | undefined)
  if (data?.execArgv && !isHooksThread()) process.execArgv = data.execArgv
  return data ?? takeSettings()
}

export function recordThread(settings: Settings): void {
  const { journals, ancestors, isJob } = settings
  inheritSettings(settings)
  // Node starts its hooks thread by itself.
  setEnvironmentData(SETTINGS, { ...settings, execArgv: undefined })
  journals.map(openWriter).forEach(addJournal)
  if (!isHooksThread()) {
    const followers = journals.map(({ owner }) => owner)
    const note: ThreadNote = {
      type: 'thread',
      pid: process.pid,
      ancestors,
      followers,
      isJob,
      entry: process.argv[1],
      startedAt: Date.now(),
    }
    sendToJournals(note)
  }
  // What a worker has worked out stays in use after its end, and then its own session no longer looks after that.
  const endSession = (): void => sendToJournals({ type: 'session', isOpen: false })
  if (!isMainThread) observeExit(endSession)
  // A plugin may open a session here later.
  keepBacklog()
  trackRequests()
  recordRequires()
  recordImports()
  installFileHooks()
}
