// What speaks against running the entry point again in this process. The quick questions come first.
import v8 from 'node:v8'
import { getGraph } from '../../graph/graph.ts'
import { hasHandlers } from '../../hot/dispose.ts'
import { getEntryPoint, listFlagValues } from '../../node/process.ts'
import type { Project } from '../../project/project.ts'
import { readText } from '../../utils/disk.ts'
import { shortPath } from '../../utils/log.ts'
import { installedPackageOf } from '../../utils/paths.ts'
import type { Context } from './context.ts'
import type { Heap, Survey } from './heap.ts'
import type { Owners } from './owners.ts'
import type { Roots } from './roots.ts'

export interface Trackers {
  context: Context
  owners: Owners
  heap: Heap
  roots: Roots
}

const COMPARES_URL = /import\.meta\.url\s*(?:[=!]==?|\.endsWith)|[=!]==?\s*import\.meta\.url\b/

/** A framework that has loaded the app would run again too, and remembers more than can be seen. */
function findPassedPackage(files: Set<string>, changed: string[]): string | undefined {
  const changedPackages = new Set(changed.map(installedPackageOf))
  const passed = [...files]
    .filter((file) => !getGraph().nodes.get(file)?.request)
    .map(installedPackageOf)
    .find((dir) => dir && !changedPackages.has(dir))
  return passed && `${shortPath(passed)} has loaded it`
}

function findUrlCheck(): string | undefined {
  const entry = getEntryPoint()!
  const isChecked = COMPARES_URL.test(readText(entry) ?? '')
  return isChecked ? `${shortPath(entry)} compares import.meta.url, which a reload changes` : undefined
}

/** Node never frees an ES module. */
function findFullHeap(): string | undefined {
  const { used_heap_size: used, heap_size_limit: limit } = v8.getHeapStatistics()
  const flag = Number(listFlagValues(/^--max[-_]old[-_]space[-_]size$/).at(-1)) * 2 ** 20
  const isFull = getGraph().generation > 0 && used > Math.min(limit, flag || limit) / 2
  return isFull ? 'the heap is half full' : undefined
}

function findOpenHandle(
  isOld: (file: string) => boolean,
  ending: Set<object>,
  trackers: Trackers,
): string | undefined {
  const handle = trackers.context
    .listOpen()
    .filter(({ owner, resource }) => isOld(owner) && !ending.has(resource))
    .find(({ resource }) => resource.hasRef?.() || trackers.owners.isStartedByCode(resource))
  return handle && `${shortPath(handle.owner)} has ${handle.kind} that would stay open`
}

/**
 * @param files Those that would run again.
 * @returns The reason for a new process, or else what stays, to compare after the run.
 */
export function judge(
  files: Set<string>,
  changed: string[],
  project: Project,
  trackers: Trackers,
): string | Survey {
  const { owners, heap, roots } = trackers
  // A module with a dispose handler is trusted to end what it has begun.
  const isOld = (file: string): boolean => files.has(file) && !hasHandlers(file)
  const ending = owners.list(files)
  const reason =
    findPassedPackage(files, changed) ??
    findUrlCheck() ??
    findFullHeap() ??
    findOpenHandle(isOld, ending, trackers)
  if (reason) return reason

  const hasKept = project.keep.locations.length > 0
  const kept = hasKept ? [...getGraph().nodes.keys()].filter(project.isKept).map(roots.exportsOf) : []
  const survey = heap.survey(roots.list(files), isOld, new Set([...ending, ...kept]))
  if (!survey) return 'without the inspector, what a reload leaves behind cannot be seen'
  const { holder } = survey
  return holder ? `${holder.root} holds a function from ${shortPath(holder.file)}` : survey
}
