// What speaks against running the entry point again in this process. The quick questions come first.
import v8 from 'node:v8'
import { getGraph } from '../../graph/graph.ts'
import { hasHandlers } from '../../hot/dispose.ts'
import type { Root } from '../../node/heap.ts'
import { getEntryPoint, listFlagValues } from '../../node/process.ts'
import type { Project } from '../../project/project.ts'
import { readText } from '../../utils/disk.ts'
import { shortPath } from '../../utils/log.ts'
import { installedPackageOf } from '../../utils/paths.ts'
import { isObjectLike, listProperties } from '../../utils/reflect.ts'
import type { Context } from './context.ts'
import type { Env } from './env.ts'
import type { Heap } from './heap.ts'
import type { Owners } from './owners.ts'
import type { Roots } from './roots.ts'

export interface Trackers {
  context: Context
  owners: Owners
  heap: Heap
  roots: Roots
  env: Env
}

/** What a hot save may do, and what has to hold once the new code listens. */
export interface Clearance {
  /** The timers and listeners that end with the old code. */
  ending: Set<object>
  /** Says how the second run has changed the modules that stay, if it has. */
  findLeftover(): string | undefined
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
 * Returns a function that names the package which exports another object than it does now. Other parts of it may
 * still have the old one, as a router has its first app.
 */
function watchExports(packages: Root[]): () => string | undefined {
  const listObjects = (exports: unknown): unknown[] =>
    listProperties(exports)
      .map(({ value }) => value)
      .filter(isObjectLike)
  const before = packages.map(([, exports]) => listObjects(exports))
  return () =>
    packages.find(([, exports], index) => {
      const now = new Set(listObjects(exports))
      return before[index]!.some((value) => !now.has(value))
    })?.[0]
}

function findUnownedEnv(env: Env): string | undefined {
  const key = env.findUnowned()
  return key && `there is no telling which module has set process.env.${key}`
}

/**
 * @param files Those that would run again.
 * @returns The reason for a new process, if there is one.
 */
export function judge(
  files: Set<string>,
  changed: string[],
  project: Project,
  trackers: Trackers,
): string | Clearance {
  const { owners, heap, roots, env } = trackers
  const quickReason =
    findPassedPackage(files, changed) ?? findUrlCheck() ?? findFullHeap() ?? findUnownedEnv(env)
  if (quickReason) return quickReason
  // A module with a dispose handler is trusted to end what it has begun. That says nothing for the others.
  const isOld = (file: string): boolean => files.has(file) && !hasHandlers(file)
  const ending = owners.list(files, heap.fileOf)
  const handleReason = findOpenHandle(isOld, ending, trackers)
  if (handleReason) return handleReason

  const hasKept = project.keep.locations.length > 0
  const kept = hasKept ? [...getGraph().nodes.keys()].filter(project.isKept).map(roots.exportsOf) : []
  const suspects = roots.list(files, [...files].filter(isOld))
  const survey = heap.survey(
    [...suspects, ...roots.list(files)],
    isOld,
    new Set([...ending, ...kept, process.env]),
  )
  if (!survey) return 'what a reload would leave behind cannot be searched in time'
  const { holder } = survey
  if (holder) return `${holder.root} holds a function from ${shortPath(holder.file)}`

  const names = new Set(suspects.map(([name]) => name))
  const findSwap = watchExports(suspects.filter(([name]) => roots.isPackage(name)))
  function findLeftover(): string | undefined {
    const [grown, swapped] = [survey!.findGrowth(names), findSwap()]
    return grown
      ? `its second run has added to ${grown}`
      : swapped && `its second run has replaced a part of ${swapped}`
  }
  return { ending, findLeftover }
}
