// Changes in, plan, apply. The sessions in a process share this, so a save is one step however many compilers run.
import { getGraph } from '../graph/graph.ts'
import { withImportsPaused } from '../record/import.ts'
import { getLoads } from '../record/graph.ts'
import { recordHiddenRequirers } from '../record/requirers.ts'
import type { Change } from '../check/change.ts'
import { finishEarly } from '../check/early.ts'
import { isWatched } from '../check/excuses.ts'
import { createInputs, type Inputs } from '../check/inputs.ts'
import { followLoads, type Loads } from '../check/loads.ts'
import { listRelated } from '../check/related.ts'
import { followUses, type Uses } from '../check/uses.ts'
import { isFirstClientWaiting } from '../node/serving.ts'
import { mergeTargets } from '../packages/targets.ts'
import { adviseOnPatterns } from '../project/advice.ts'
import { getHosts, type Host, mayBeEdited } from '../project/host.ts'
import { match } from '../plan/match.ts'
import { listConcerned, plan } from '../plan/plan.ts'
import { getThreadId } from '../node/process.ts'
import { onOwnJournal } from '../record/children.ts'
import { type JournalReader, openReader } from '../record/journal.ts'
import { listenToNotes, type Note } from '../record/notes.ts'
import { stat } from '../utils/disk.ts'
import { guard, type Logger } from '../utils/log.ts'
import { shared } from '../utils/shared.ts'
import { stampOf } from '../utils/snapshot.ts'
import { apply } from '../apply/apply.ts'
import { openRestarts } from '../apply/restart.ts'

export interface Saves {
  inputs: Inputs
  loads: Loads
  uses: Uses
  /** Each brings in the newest notes from a journal. */
  readers: Set<() => void>
  /** For a new run of the program, which has the files as they are now. */
  reset(): void
  /** Resolves once the steps so far are done. */
  idle(): Promise<unknown>
  close(): void
}

const getState = shared('saves', () => ({ saves: undefined as Saves | undefined }))

/** The `clear` targets, and the files that a bundler has written. */
function listForced(hosts: Host[], written: string[], isEdit: boolean): Change[] {
  const clear = mergeTargets(hosts.map(({ project }) => project.clear))
  if (clear.locations.length + clear.patterns.length + written.length === 0) return []
  const { changes, hits } = match(clear, written)
  adviseOnPatterns(clear, hits, isEdit, hosts[0]!.logger)
  return changes.map((change) => ({ ...change, isForced: true }))
}

function takeStep(hosts: Host[], listChanges: () => Change[], sources?: string[]): Promise<void> {
  const startedAt = performance.now()
  return guard('The reload', hosts[0]!.logger, () =>
    withImportsPaused(() => {
      recordHiddenRequirers()
      return apply(plan(listChanges(), getGraph(), getHosts()), { hosts, startedAt, sources })
    }),
  )
}

/** For an emit or a hot update: evicts the written files and the `clear` targets, changed or not. */
export function refresh(host: Host, written: string[], sources: string[]): Promise<void> {
  return takeStep([host], () => listForced([host], written, sources.length > 0), sources)
}

/** Takes the notes of this thread, and those of the processes and threads that it starts. Returns the way to stop. */
function followNotes(uses: Uses, readers: Saves['readers']): () => void {
  const own = getThreadId()
  let reader: JournalReader | undefined
  const stopListening = listenToNotes(uses.add)
  onOwnJournal((journal) => {
    // Node's hooks thread writes in our name, and the graph has what it loads.
    reader = openReader<Note>(journal, (entry) => entry.by !== own && uses.add(entry))
    readers.add(reader.read)
  })
  return () => {
    stopListening()
    onOwnJournal(undefined)
    reader?.close()
  }
}

function createSaves(logger: Logger): Saves {
  /** How the changes of the last step looked. One that comes again unchanged is still stale, and has had its warning. */
  let last = new Map<string, { stamp: string; batch: number }>()
  let batches = 0
  let steps: Promise<unknown> = Promise.resolve()
  let isPlanning = false

  function onChanges(found: Change[]): void {
    const now = ++batches
    const seen: typeof last = new Map()
    const changes = found.map((change): Change => {
      const stamp = stampOf(stat(change.path))
      const batch = last.get(change.path)?.stamp === stamp ? last.get(change.path)!.batch : now
      seen.set(change.path, { stamp, batch })
      const accept = (): void => {
        seen.delete(change.path)
        change.accept?.()
      }
      return {
        ...change,
        batch,
        isReported: batch !== now,
        isWatched: isWatched(change.path, inputs.activity),
        accept,
      }
    })
    last = seen
    finishEarly()
    const hosts = listConcerned(changes, getHosts())
    isPlanning = true
    const step = takeStep(hosts, () => [...changes, ...listForced(hosts, [], true)])
    isPlanning = false
    steps = Promise.all([steps, step]).then(() => {})
  }

  /** A stale change may have become possible: its importer has turned out to ask on each use, or another was undone. */
  function planAgain(): void {
    if (last.size === 0 || isPlanning) return
    const changes = inputs.listChanges()
    if (changes.length > 0) onChanges(changes)
    // A link that is moved to the same place again would pass for a change that has been dealt with.
    else last.clear()
  }

  const readers = new Set<() => void>()
  const inputs = createInputs(onChanges, logger, {
    isLocal: mayBeEdited,
    listRelated,
    isBusy: isFirstClientWaiting,
    beforeCheck: () => readers.forEach((read) => read()),
  })
  const loads = followLoads(inputs)
  const uses = followUses(inputs)
  const stopNotes = followNotes(uses, readers)
  const closeRestarts = openRestarts(inputs, planAgain)
  getLoads().on('repeat', planAgain)
  return {
    inputs,
    loads,
    uses,
    readers,
    reset() {
      closeRestarts()
      for (const change of inputs.listChanges()) change.accept?.()
      last.clear()
      uses.reset()
    },
    idle: () => steps,
    close() {
      getState().saves = undefined
      getLoads().off('repeat', planAgain)
      closeRestarts()
      loads.stop()
      stopNotes()
      inputs.close()
    },
  }
}

/** The first session's logger gets the messages about watching. */
export function getSaves(logger: Logger): Saves {
  return (getState().saves ??= createSaves(logger))
}
