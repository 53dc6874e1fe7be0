// Turns notes into inputs: what the code of any thread has read, listed or looked for, and what other threads have
// loaded. The modules of this thread are in the graph, and `loads.ts` does the same for those.
import { addEdge } from '../graph/edges.ts'
import { findNode, getNode } from '../graph/graph.ts'
import { NODE_ITSELF } from '../record/flags.ts'
import type { DataNote, Entry } from '../record/notes.ts'
import { getOrCreate } from '../utils/collections.ts'
import { realPath, stat } from '../utils/disk.ts'
import { getMemory } from '../project/memory.ts'
import { createActivity } from './activity.ts'
import { type Change, describeThread, type User } from './change.ts'
import { type Evidence, isExcused, isWatched } from './excuses.ts'
import { hasOtherName } from './files.ts'
import type { Inputs } from './inputs.ts'
import { findReader } from './readers.ts'
import { followThreadModules } from './threads.ts'
import { addWithinLimit, lookAt, type Use } from './use.ts'

export interface Uses {
  add(entry: Entry): void
  /** Each path whose uses pass the test. */
  listPaths(test: (use: Use) => boolean): string[]
  /** Whether someone has used other content of the path than it has now. */
  isStale(file: string): boolean
  /** Forgets who has used what, for a new run of the program. The paths stay watched. */
  reset(): void
}

const versionOf = (file: string): number => findNode(file)?.version ?? 0

/** A reader that has been evicted has let go. */
function isCurrent(use: Use): boolean {
  return !(use.reader?.isEditable && use.thread.isLocal) || use.version === versionOf(use.reader.file)
}

/** Nothing for a reader that can run again. That gets an edge, so the plan finds its holders in the graph. */
function toUser(file: string, { thread, reader }: Use): User[] {
  if (!thread.isLocal) return [describeThread(thread)]
  if (reader!.file === NODE_ITSELF) return [{ kind: 'env' }]
  if (!reader!.isEditable) return [{ kind: 'reader', name: reader!.file }]
  addEdge(getNode(reader!.file), getNode(file), { kind: 'read', specifier: file, phase: 'load' })
  return []
}

export function followUses(inputs: Inputs): Uses {
  const table = new Map<string, Use[]>()
  /** The paths that have a use which has not been compared with the disk yet. */
  const unchecked = new Set<string>()
  const listUses = (file: string): Use[] => table.get(file) ?? []
  const isUsed = (file: string): boolean =>
    [file, realPath(file)].some((item) => findNode(item) || listUses(item).some((use) => 'content' in use))
  const evidence: Evidence = {
    inputs,
    repeatingSites: getMemory().repeatingSites,
    listUses,
    isStale: (file, use) => lookAt(file, isUsed).diff(use).length > 0,
  }

  function check(file: string): Change | undefined {
    const uses = listUses(file).filter(isCurrent)
    const look = lookAt(file, isUsed)
    const stale = new Map<Use, string>()
    for (const use of uses) {
      const changed = look.diff(use).find((item) => !isExcused(item, use, evidence))
      if (changed) stale.set(use, changed)
    }
    for (const use of uses) if (!stale.has(use)) look.accept(use)
    table.set(file, uses)
    if (stale.size === 0) return undefined

    const users = [...stale.keys()].map((use) => toUser(file, use))
    const [changed] = stale.values()
    return {
      path: stat(changed!) ? changed! : file,
      files: users.some((item) => item.length === 0) ? [file] : [],
      users: users.flat(),
      accept() {
        for (const use of stale.keys()) look.accept(use)
        // The host replaces its thread now. For a file that has gone, it waits until that is back.
        const isDone = (use: Use): boolean => stale.has(use) && Boolean(use.thread.isReplaced && stat(file))
        table.set(
          file,
          listUses(file).filter((use) => !isDone(use)),
        )
      },
    }
  }

  const watchesItself = (file: string): boolean =>
    hasOtherName(file) || listUses(file).some(({ type }) => type === 'list')

  /** The server needs the CPU first, and the note tells how the path looked. */
  function addUse(file: string, use: Use): void {
    addWithinLimit(
      getOrCreate(table, file, () => []),
      use,
    )
    if (unchecked.has(file)) return
    unchecked.add(file)
    inputs.later(() => {
      unchecked.delete(file)
      const paths = use.type === 'module' ? [file] : [...new Set([file, realPath(file)])]
      inputs.add(`use ${file}`, { paths, check: () => check(file), watchesItself })
    })
  }

  function addData(entry: Entry<DataNote>): void {
    const [{ activity }, { repeatingSites }] = [inputs, evidence]
    const thread = activity.threadOf(entry)
    const reader = !(entry.isInGraph && thread.isLocal) && findReader(entry, thread)
    if (!reader) return
    const { type, file } = entry
    const found =
      type === 'read'
        ? { type, content: entry.snapshot }
        : type === 'list'
          ? { type, names: entry.names }
          : { type, exists: entry.exists }
    const earlier = listUses(file).filter(
      (use) =>
        use.type === type &&
        use.reader?.file === reader.file &&
        use.thread.entry === thread.entry &&
        isCurrent(use),
    )
    // A tool that watches the file has used it again, perhaps from another line or in another of its workers.
    if (earlier.length > 0 && !repeatingSites.has(reader.site!) && isWatched(file, activity))
      for (const use of earlier) if (evidence.isStale(file, use)) Object.assign(use, found)
    if (!earlier.some((use) => use.thread === thread && use.reader!.site === reader.site))
      addUse(file, {
        ...found,
        thread,
        reader,
        at: entry.at,
        isLate: entry.caller.isLate && !reader.isModule,
        version: versionOf(reader.file),
      })
  }

  function addRepeat({ file, site, repeats }: Entry & { type: 'repeat' }): void {
    for (const use of listUses(file)) if (use.reader?.site === site) Object.assign(use, { repeats })
    if (repeats) evidence.repeatingSites.add(site)
    else evidence.repeatingSites.delete(site)
  }

  let addModule = followThreadModules(evidence, addUse)
  return {
    add(entry) {
      inputs.activity.add(entry)
      if (entry.type === 'module') addModule(entry)
      else if (entry.type === 'repeat') addRepeat(entry)
      else if (entry.type === 'read' || entry.type === 'list' || entry.type === 'probe') addData(entry)
    },
    listPaths: (test) => [...table].flatMap(([file, uses]) => (uses.some(test) ? file : [])),
    isStale: (file) => check(file) !== undefined,
    reset() {
      for (const uses of table.values()) uses.length = 0
      inputs.activity = createActivity()
      addModule = followThreadModules(evidence, addUse)
    },
  }
}
