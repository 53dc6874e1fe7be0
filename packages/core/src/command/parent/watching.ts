// The command's side of a save: inputs in, one restart out.
import path from 'node:path'
import type { Change } from '../../check/change.ts'
import { createInputs } from '../../check/inputs.ts'
import { followRestartTargets } from '../../check/restart-targets.ts'
import { getServing } from '../../node/serving.ts'
import { warnOfMissingTargets } from '../../project/advice.ts'
import type { Host } from '../../project/host.ts'
import { resolveOptions } from '../../project/options.ts'
import { resolveProject } from '../../project/project.ts'
import type { ResolveRequest } from '../../resolve/resolver.ts'
import { getRestarts, noteStart, openRestarts, requestRestart } from '../../apply/restart.ts'
import { consoleLogger } from '../../utils/log.ts'
import { isInNodeModules, isNeverEdited } from '../../utils/paths.ts'
import { takeQuickSnapshot } from '../../utils/snapshot.ts'
import { resolvePolling } from '../../watch/polling.ts'
import type { Invocation } from '../arguments.ts'
import type { Program } from '../program.ts'
import { createFollowed, type Followed } from './followed.ts'

export interface Watching extends Pick<Followed, 'add' | 'onEnd' | 'hasAnswered' | 'listLoaded'> {
  /** Files that a start which fails may be waiting for. */
  mention(files: string[]): void
  begin(program: Program, isMissing: boolean): void
}

export interface WatchingEvents {
  requestStart(announce: () => void): void
  readReports(): void
}

export function startWatching({ keep, restart }: Invocation, events: WatchingEvents): Watching {
  const options = resolveOptions({ keep, restart })
  const project = resolveProject(options, process.cwd())
  const isIgnored = (file: string): boolean => isNeverEdited(file) || project.isKept(file)

  const restarter: Host = {
    project,
    logger: consoleLogger,
    restart: (_, announce) => events.requestStart(announce),
  }

  function restartFor(change: Change, name?: string): void {
    requestRestart({ change, holder: { kind: 'objection', chain: [], name }, restarter }, true)
  }

  function onChanges(): void {
    // The newest reports may show that the program has made a change itself.
    events.readReports()
    for (const change of inputs.listChanges()) {
      change.accept?.()
      if (!isIgnored(change.path)) restartFor(change)
    }
  }

  const inputs = createInputs(onChanges, consoleLogger, {
    isLocal: (file) => !isInNodeModules(file) || project.isLocal(file),
  })
  const followed = createFollowed(inputs, project.dir, {
    isIgnored,
    onSilence: (change) => restartFor(change, 'the server does not answer'),
  })
  const pollMs = resolvePolling()
  if (pollMs) inputs.watcher.pollEverything(pollMs)
  getRestarts().isCommand = true
  const cancelRestarts = openRestarts(inputs, () => {})
  followRestartTargets(inputs, project)
  warnOfMissingTargets(project, consoleLogger)

  return {
    ...followed,
    mention: (files) => followed.add({ type: 'mention', files, by: '', at: Date.now() }),
    add(entry) {
      if (entry.type === 'started') getServing().startEndsAt = Math.min(getServing().startEndsAt, entry.at)
      followed.add(entry)
    },
    begin({ entry, script }, isMissing) {
      cancelRestarts()
      noteStart()
      getServing().startEndsAt = Infinity
      followed.begin()
      const own = { by: '', at: Date.now() }
      if (script) followed.add({ ...own, type: 'flag', file: script, snapshot: takeQuickSnapshot(script) })
      if (entry === undefined || !isMissing) return
      const request: ResolveRequest = { specifier: path.resolve(entry), dir: process.cwd(), kind: 'require' }
      followed.add({ ...own, type: 'request', request })
    },
  }
}
