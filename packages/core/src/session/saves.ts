// Changes in, plan, apply. The sessions in a process share this, so a save is one step however many compilers run.
import path from 'node:path'
import { getGraph } from '../graph/graph.ts'
import { withImportsPaused } from '../record/import.ts'
import { getLoads } from '../record/graph.ts'
import { recordHiddenRequirers } from '../record/requirers.ts'
import { createActivity } from '../check/activity.ts'
import { acceptChange, type Change } from '../check/change.ts'
import { finishEarly } from '../check/early.ts'
import { isIgnoredByGit } from '../check/ignored.ts'
import { createInputs, type Inputs } from '../check/inputs.ts'
import { followLoads, type Loads } from '../check/loads.ts'
import { listRelated } from '../check/related.ts'
import { followNotes } from '../check/notes.ts'
import { removeUses, type Use } from '../check/uses.ts'
import { isFirstClientWaiting } from '../node/serving.ts'
import { mergeTargets } from '../packages/targets.ts'
import { adviseOnPatterns, warnIfBroken } from '../project/advice.ts'
import { getHosts, type Host } from '../project/host.ts'
import { getMemory } from '../project/memory.ts'
import { placeOf, traitsOf } from '../project/place.ts'
import { match } from '../plan/match.ts'
import { listConcerned, plan, type Situation } from '../plan/plan.ts'
import { judgeUses } from '../plan/users.ts'
import { getThreadId } from '../node/process.ts'
import { onOwnJournal } from '../record/children.ts'
import { type JournalReader, openReader } from '../record/journal.ts'
import { type Entry, listenToNotes, type Note } from '../record/notes.ts'
import { stat } from '../utils/disk.ts'
import { guard, type Logger } from '../utils/log.ts'
import { installedPackageOf } from '../utils/paths.ts'
import { shared } from '../utils/shared.ts'
import { stampOf } from '../utils/snapshot.ts'
import { answerQuestions } from './why.ts'
import { apply } from '../apply/apply.ts'
import { dismiss } from '../apply/dismiss.ts'
import { openRestarts } from '../apply/restart.ts'

export interface Saves {
  inputs: Inputs
  loads: Loads
  addNote(entry: Entry): void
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

function describeSituation({ activity }: Inputs): Situation {
  const hosts = getHosts()
  const isIgnored = (file: string): boolean => hosts.every(({ project }) => isIgnoredByGit(file, project.dir))
  return { graph: getGraph(), hosts, activity, isIgnoredByGit: isIgnored }
}

/** @param emit Set for an emit or a hot update, which evicts the written files and the `clear` targets, changed or not. */
function takeStep(
  inputs: Inputs,
  hosts: Host[],
  changes: Change[],
  emit?: { written: string[]; sources: string[] },
): Promise<void> {
  const startedAt = performance.now()
  const { written = [], sources } = emit ?? {}
  return guard('The reload', hosts[0]!.logger, () =>
    withImportsPaused(() => {
      recordHiddenRequirers()
      const forced = (): Change[] => listForced(hosts, written, sources?.length !== 0)
      const step = plan(changes, { ...describeSituation(inputs), listForced: forced })
      for (const dismissal of step.dismissed) dismiss(dismissal, inputs)
      return apply(step, { hosts, startedAt, sources })
    }),
  )
}

export function refresh(host: Host, written: string[], sources: string[]): Promise<void> {
  return takeStep(getSaves(host.logger).inputs, [host], [], { written, sources })
}

/** Takes the notes of this thread, and those of the processes and threads that it starts. Returns the way to stop. */
function receiveNotes(addNote: Saves['addNote'], readers: Saves['readers']): () => void {
  const own = getThreadId()
  let reader: JournalReader | undefined
  const stopListening = listenToNotes(addNote)
  onOwnJournal((journal) => {
    // Node's hooks thread writes in our name, and the graph has what it loads.
    reader = openReader<Note>(journal, (entry) => entry.by !== own && addNote(entry))
    readers.add(reader.read)
  })
  return () => {
    stopListening()
    onOwnJournal(undefined)
    reader?.close()
  }
}

function takeNote({ path: file, differences = [] }: Change, { activity, logger }: Inputs): void {
  if (path.basename(file) === 'package.json') warnIfBroken(path.dirname(file), logger)
  const installed = placeOf(file) === 'registry-package' && installedPackageOf(file)
  if (installed) getMemory().editedPackages[installed] = Date.now()
  const read = differences.find(({ use }) => use.kind === 'read')
  if (read && activity.listWriters(file, read.use.saw.at).length === 0) activity.noteSave(file, read.use.by)
}

function createSaves(logger: Logger): Saves {
  /** How the changes of the last step looked. One that comes again unchanged is still stale, and has had its warning. */
  let last = new Map<string, { stamp: string; batch: number; uses: Use[] }>()
  let batches = 0
  let steps: Promise<unknown> = Promise.resolve()
  let isPlanning = false

  function onChanges(found: Change[]): void {
    for (const change of found) takeNote(change, inputs)
    const now = ++batches
    const seen: typeof last = new Map()
    const changes = found.map((change): Change => {
      const stamp = stampOf(stat(change.path))
      const uses = change.differences?.map(({ use }) => use) ?? []
      const before = last.get(change.path)
      // A new file may come twice: as an entry of a listed folder, which needs nothing, and then for its own sake.
      const isSame = before?.stamp === stamp && uses.every((use) => before.uses.includes(use))
      const batch = isSame ? before.batch : now
      seen.set(change.path, { stamp, batch, uses: [...uses, ...(seen.get(change.path)?.uses ?? [])] })
      const accept = (): void => {
        seen.delete(change.path)
        change.accept?.()
      }
      return {
        ...change,
        batch,
        isReported: batch !== now,
        source: inputs.activity.findSource(change.path),
        accept,
      }
    })
    last = seen
    finishEarly()
    const hosts = listConcerned(changes, getHosts())
    isPlanning = true
    const step = takeStep(inputs, hosts, changes)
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

  function listOpen(): string[] {
    const situation = describeSituation(inputs)
    return inputs
      .listChanges()
      .flatMap((change) => judgeUses(change, situation, situation.hosts).rest?.path ?? [])
  }

  const readers = new Set<() => void>()
  const inputs = createInputs(onChanges, logger, {
    isLocal: (file) => traitsOf(file).isEdited,
    listRelated,
    isBusy: isFirstClientWaiting,
    beforeCheck: () => readers.forEach((read) => read()),
  })
  const loads = followLoads(inputs)
  let addNote = followNotes(inputs)
  const stopNotes = receiveNotes((entry) => addNote(entry), readers)
  const closeRestarts = openRestarts({ inputs, listOpen, onUndone: planAgain })
  const stopAnswering = answerQuestions(inputs, () => describeSituation(inputs))
  const forgetThreads = (): void => removeUses(({ by }) => !by.thread.isLocal)
  getLoads().on('repeat', planAgain)
  return {
    inputs,
    loads,
    addNote: (entry) => addNote(entry),
    readers,
    reset() {
      closeRestarts()
      for (const change of inputs.listChanges()) acceptChange(change)
      last.clear()
      forgetThreads()
      inputs.activity = createActivity()
      addNote = followNotes(inputs)
    },
    idle: () => steps,
    close() {
      getState().saves = undefined
      getLoads().off('repeat', planAgain)
      closeRestarts()
      loads.stop()
      stopNotes()
      stopAnswering()
      forgetThreads()
      inputs.close()
    },
  }
}

/** The first session's logger gets the messages about watching. */
export function getSaves(logger: Logger): Saves {
  return (getState().saves ??= createSaves(logger))
}
