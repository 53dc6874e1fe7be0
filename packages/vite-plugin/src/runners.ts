// Has a runner run modules again. Vite's own full reload would drop the state of all the others too.
import { existsSync } from 'node:fs'
import path from 'node:path'
import { type BundledModule, fileOfUrl, realPath } from '@require-cache/core/internal'
import type { DevEnvironment } from 'vite'
import type { EvaluatedModuleNode } from 'vite/module-runner'
import type { Runner } from './fetches.ts'
import { toFile, toId } from './ids.ts'

/** What an eviction has done to one runner. */
export interface Reset extends Runner {
  /** The inlined modules that took an evicted file themselves. */
  importers: string[]
  /** Those, and all above them. */
  nodes: Set<EvaluatedModuleNode>
  hadFailed: Promise<boolean>
}

/** Has the modules and their importers run again. Their code is kept, which a request under way relies on. */
function reset({ environment, runner }: Runner, seeds: EvaluatedModuleNode[]): Set<EvaluatedModuleNode> {
  const nodes = new Set(seeds)
  for (const node of nodes) {
    for (const id of node.importers) {
      const importer = runner.evaluatedModules.getModuleById(id)
      if (importer?.imports.has(node.id)) nodes.add(importer)
    }
  }
  for (const node of nodes) {
    const module = environment.moduleGraph.getModuleById(node.id)
    if (module) {
      Object.assign(module, { ssrError: null, ssrModule: null })
      // `ssrLoadModule` keeps the failure of a run that is under way too.
      node.promise?.catch(() => setImmediate(() => (module.ssrError = null)))
    }
    Object.assign(node, { evaluated: false, promise: undefined, exports: undefined })
    node.imports.clear()
  }
  return nodes
}

function externalFileOf({ meta }: EvaluatedModuleNode): string | undefined {
  return meta && 'externalize' in meta ? fileOfUrl(meta.externalize) : undefined
}

const realPaths = new WeakMap<EvaluatedModuleNode, string>()

/** With `preserveSymlinks`, a runner knows an external by its link, and Node by its real path. */
function namesOf(node: EvaluatedModuleNode): string[] {
  const file = externalFileOf(node)
  if (!file) return []
  if (!realPaths.has(node)) realPaths.set(node, realPath(file))
  return [file, realPaths.get(node)!]
}

function listInlined({ runner }: Runner, file: string): EvaluatedModuleNode[] {
  const nodes = runner.evaluatedModules.getModulesByFile(toId(file)) ?? []
  return [...nodes].filter((node) => !externalFileOf(node))
}

export function listInlinedExports(runners: Runner[], file: string): unknown[] {
  return runners.flatMap((item) => listInlined(item, file)).map((node) => node.exports)
}

export function listBundled(runners: Runner[]): BundledModule[] {
  return runners
    .flatMap(({ runner }) => [...runner.evaluatedModules.idToModuleMap.values()])
    .filter((node) => node.exports && !externalFileOf(node) && path.isAbsolute(node.file))
    .map(({ id, exports, imports }) => ({ file: toFile(id), exports, imports: [...imports].map(toFile) }))
}

/** The files of the module that has these exports, and of all that it imports. */
export function listFilesUnder(
  runners: Runner[],
  exports: unknown,
): { inlined: string[]; externals: string[] } {
  const nodes = new Set<EvaluatedModuleNode>()
  for (const { evaluatedModules } of runners.map(({ runner }) => runner)) {
    const below = new Set(
      [...evaluatedModules.idToModuleMap.values()].filter((node) => node.exports === exports),
    )
    for (const node of below) {
      nodes.add(node)
      for (const imported of [...node.imports].flatMap((id) => evaluatedModules.getModuleById(id) ?? []))
        below.add(imported)
    }
  }
  const inlined = [...nodes].filter((node) => !externalFileOf(node) && path.isAbsolute(node.file))
  return {
    inlined: inlined.map(({ id }) => toFile(id)).filter(existsSync),
    externals: [...nodes].flatMap(namesOf),
  }
}

/** A getter throws for an export that the run has not come to yet. */
function readExport(exports: object, key: string): unknown {
  try {
    return Reflect.get(exports, key)
  } catch {
    return undefined
  }
}

/** The objects that the present runs of a file export. A reference lasts for as long as something else has the object. */
export function referToExports(runners: Runner[], file: string): WeakRef<object>[] {
  return listInlinedExports(runners, file)
    .flatMap((exports) => Object.keys(exports ?? {}).map((key) => readExport(exports!, key)))
    .flatMap((value) => (Object(value) === value ? new WeakRef(value as object) : []))
}

/** Whether the module has run and thrown. */
function hasFailed({ promise }: EvaluatedModuleNode): Promise<boolean> {
  return Promise.race([promise, undefined]).then(
    () => false,
    () => true,
  )
}

async function haveFailed(nodes: EvaluatedModuleNode[]): Promise<boolean> {
  return (await Promise.all(nodes.map(hasFailed))).includes(true)
}

/**
 * Resets what holds an evicted file: as an external, or as an inlined module that has read or required it.
 * An inlined file that has changed itself is Vite's to update.
 */
export function resetEvicted(runners: Runner[], files: Set<string>, changed: string[]): Reset[] {
  const passed = [...files].filter((file) => !changed.includes(file))
  return runners.flatMap((item) => {
    const externals = [...item.runner.evaluatedModules.idToModuleMap.values()].filter(
      (node) => node.promise && namesOf(node).some((file) => files.has(file)),
    )
    const readers = passed.flatMap((file) => listInlined(item, file)).filter((node) => node.promise)
    const seeds = [...externals, ...readers]
    if (seeds.length === 0) return []
    const importers = [...externals.flatMap((node) => [...node.importers]), ...readers.map(({ id }) => id)]
    return [{ ...item, importers, hadFailed: haveFailed(seeds), nodes: reset(item, seeds) }]
  })
}

/** Resets what Vite inlined from these files. Left to Vite, only the first runner to ask would see the change. */
export function resetInlined(runners: Runner[], files: string[]): boolean {
  let wasReset = false
  for (const item of runners) {
    const nodes = files.flatMap((file) => listInlined(item, file))
    for (const { file } of nodes) item.environment.moduleGraph.onFileChange(file)
    if (reset(item, nodes).size > 0) wasReset = true
    for (const node of nodes) item.runner.evaluatedModules.invalidateModule(node)
  }
  return wasReset
}

/** For a change that Vite has seen. A runner without HMR, as that of `ssrLoadModule`, misses it if another asks first. */
export function resetRivals(runners: Runner[], environment: DevEnvironment, file: string): void {
  const rivals = runners.filter((item) => item.environment === environment)
  const deaf = rivals.filter(({ runner }) => !runner.hmrClient)
  if (rivals.length > 1) resetInlined(deaf, [file])
}

/** A runner keeps a failure, and has no edge to a package that could not be resolved. */
export function resetFailures(runners: Runner[]): Promise<boolean> {
  const nodes = runners.flatMap((item) => {
    const own = [...item.runner.evaluatedModules.idToModuleMap.values()]
    // What is still being run may have read the old code, and fail on it in a moment.
    for (const node of own) {
      const { promise } = node
      promise?.catch(() => node.promise === promise && reset(item, [node]))
    }
    return own
  })
  return haveFailed(nodes)
}
