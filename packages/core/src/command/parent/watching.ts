// The command's side of a save. It runs the same stages as a plugin does, on the notes of the program's processes.
import path from 'node:path'
import { noteStart } from '../../apply/restart.ts'
import { followEnvFiles } from '../../check/env.ts'
import { followRestartTargets } from '../../check/restart-targets.ts'
import { listUsedPaths } from '../../check/uses.ts'
import { warnOfMissingTargets } from '../../project/advice.ts'
import { getHosts } from '../../project/host.ts'
import { resolveOptions } from '../../project/options.ts'
import { resolveProject } from '../../project/project.ts'
import type { Entry } from '../../record/notes.ts'
import type { ResolveRequest } from '../../resolve/resolver.ts'
import { getSaves } from '../../session/saves.ts'
import { consoleLogger } from '../../utils/log.ts'
import { takeQuickSnapshot } from '../../utils/snapshot.ts'
import { resolvePolling } from '../../watch/polling.ts'
import type { Invocation } from '../arguments.ts'
import type { Program } from '../program.ts'
import type { JournalEntry } from '../protocol.ts'
import { createAnySave } from './any-save.ts'

export interface Watching {
  /** Call it before each start but the first. */
  reset(): void
  /** Call it after each start. */
  begin(program: Program, isMissing: boolean): void
  add(entry: JournalEntry): void
  /** Files that a start which fails may be waiting for. */
  mention(files: string[]): void
  /** For a program that has ended. From now on each save counts, also of what earlier runs have used. */
  onEnd(): void
  hasAnswered(): boolean
  listLoaded(): string[]
}

export interface WatchingEvents {
  requestStart(announce: () => void): void
  readReports(): void
}

export function startWatching(
  { keep, restart }: Invocation,
  events: WatchingEvents,
  formerPid?: number,
): Watching {
  const project = resolveProject(resolveOptions({ keep, restart }), process.cwd())
  getHosts().push({
    project,
    logger: consoleLogger,
    isCommand: true,
    formerPid,
    restart: (_, announce) => events.requestStart(announce),
  })
  const { inputs, addNote, readers, reset } = getSaves(consoleLogger)
  const anySave = createAnySave(inputs, project)
  const listFiles = (): string[] =>
    listUsedPaths(({ kind, by }) => kind !== 'list' && kind !== 'look' && !by.thread.isLocal)
  let startedAt = Date.now()
  let hasAnswered = false

  readers.add(events.readReports)
  const pollMs = resolvePolling()
  if (pollMs) inputs.watcher.pollEverything(pollMs)
  followRestartTargets(inputs, project)
  followEnvFiles(inputs, [project.root, project.dir, project.workspace], startedAt)
  warnOfMissingTargets(project, consoleLogger)

  return {
    mention: anySave.add,
    hasAnswered: () => hasAnswered,
    listLoaded: () => listUsedPaths(({ kind, by }) => kind === 'load' && !by.thread.isLocal),
    reset() {
      anySave.stop()
      anySave.add(listFiles())
      reset()
      startedAt = Date.now()
      hasAnswered = false
    },
    begin({ entry, script }, isMissing) {
      noteStart()
      // What the command has used in the program's place is noted under a thread that stands for that.
      const own = { by: '0', at: Date.now() }
      const caller = { files: ['require-cache'], module: 'require-cache' }
      // A shell may run anything beside the program.
      if (entry === undefined) addNote({ ...own, type: 'spawn' })
      if (script) addNote({ ...own, type: 'read', file: script, caller, snapshot: takeQuickSnapshot(script) })
      if (entry === undefined || !isMissing) return
      const request: ResolveRequest = { specifier: path.resolve(entry), dir: process.cwd(), kind: 'require' }
      addNote({ ...own, type: 'module', request, isLoad: false })
    },
    add(entry) {
      if (entry.type === 'answered') hasAnswered = true
      else if (entry.type === 'mention') anySave.add(entry.files)
      else addNote(entry as Entry)
    },
    onEnd() {
      inputs.catchUp()
      inputs.activity.onEnd()
      anySave.add(listFiles())
      // The fix for a start that fails may come while that start is still under way.
      anySave.start(hasAnswered ? Infinity : startedAt)
    },
  }
}
