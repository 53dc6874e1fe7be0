// Notes which packages a start loads, so that the next process can load them early. That one then checks, as the
// project asks for each, that a fresh start would have got the same.
import { pathToFileURL } from 'node:url'
import { isDeepStrictEqual, types } from 'node:util'
import { parentOf } from '../../node/family.ts'
import { type CjsModule, getCached, Module } from '../../node/internals.ts'
import { createModule, requireDetached } from '../../node/private-module.ts'
import { canHookRequire } from '../../node/process.ts'
import { importSync } from '../../node/require-url.ts'
import { isOurCode } from '../../packages/ours.ts'
import { isInNodeModules } from '../../utils/paths.ts'
import type { Reporter } from '../child/journal.ts'
import { type Early, OUTDATED, REORDERED, type Start, type Step, type Turn } from '../protocol.ts'
import { guardSpare } from './guard.ts'
import {
  type Comparison,
  diffEnv,
  snapshotExports,
  snapshotGlobals,
  snapshotLoader,
  swapEnv,
  takeFingerprint,
} from './surroundings.ts'
import { vanish, waitForTurn } from './turn.ts'

export interface Packages {
  /** Loads the packages, and blocks until this process is to be the server. */
  waitAsSpare(early: Early): Turn
  /** Call it when the server is about to listen. It ends the process if a fresh start might have differed. */
  finish(): Start
}

/** Call it before any other hook is installed, so that those see a package that was loaded early as any other. */
export function trackPackages(reporter: Reporter): Packages {
  const firstEnv = { ...process.env }
  const steps: Step[] = []
  /** The steps that were loaded early, and that nobody has asked for yet. */
  const unclaimed = new Map<string, { module: CjsModule; step: Step }>()
  /** The package that is being loaded early. */
  let loading: string | undefined
  /** Set from the project's first module on, for as long as only packages have changed the surroundings. */
  let isSame: Comparison | undefined
  let isInOrder: Comparison = () => true
  /** The packages that the project has got, and whether their exports are still as it got them. */
  const given = new Map<CjsModule, Comparison>()
  let start: Start | undefined
  let hasBegun = false
  let depth = 0

  function giveUp(cause: string): never {
    reporter.report({ type: 'give-up', cause })
    return vanish()
  }

  function snapshot(): Comparison {
    const comparisons = [snapshotLoader(), snapshotGlobals()]
    return () => comparisons.every((isUnchanged) => isUnchanged())
  }

  reporter.onLoad = (file) => {
    if (isInNodeModules(file) || (hasBegun && !loading) || isOurCode(file)) return
    if (loading) giveUp(loading)
    hasBegun = true
    isSame = snapshot()
  }

  /** Adds the package to the list, unless something has happened that would not have before an early load. */
  function addStep(file: string, parent: string | undefined): Step | undefined {
    if (!isSame?.()) isSame = undefined
    const env = diffEnv(firstEnv)
    const planned = unclaimed.get(file)?.step
    if (planned && !(isSame && isDeepStrictEqual(planned.env, env))) giveUp(file)
    if (!isSame) return undefined
    steps.push({ file, parent, env, changesGlobals: planned?.changesGlobals ?? false })
    return steps.at(-1)
  }

  /** Whether a package has required another that the project has set up first, as a router does its framework. */
  function usesChanged(module: CjsModule): boolean {
    const changed = [...given].flatMap(([other, isUnchanged]) => (isUnchanged() ? [] : [other]))
    const used = new Set(changed.length > 0 ? [module] : [])
    for (const { children = [] } of used) for (const child of children) used.add(child)
    return changed.some((other) => used.has(other))
  }

  const { load } = Module.prototype
  function loadOrClaim(module: CjsModule, file: string): void {
    const loaded = unclaimed.get(file)?.module
    if (!loaded) return load.call(module, file)
    unclaimed.delete(file)
    if (usesChanged(loaded)) giveUp(file)
    Object.assign(module, { exports: loaded.exports, filename: file, paths: loaded.paths, loaded: true })
    Module._cache[file] = loaded
  }

  Module.prototype.load = function (file) {
    if (start || loading || !isInNodeModules(file)) return load.call(this, file)
    const parent = depth === 0 ? (parentOf(this)?.filename ?? undefined) : undefined
    const isAskedByProject =
      hasBegun && depth === 0 && !(parent && (isInNodeModules(parent) || isOurCode(parent)))
    const step = isAskedByProject ? addStep(file, parent) : undefined
    const wasEarly = unclaimed.has(file)
    depth++
    try {
      loadOrClaim(this, file)
    } finally {
      depth--
    }
    if (!step || !isSame) return
    if (!wasEarly) {
      step.changesGlobals = !isSame()
      step.isSkipped = types.isModuleNamespaceObject(this.exports) || usesChanged(this)
      isSame = snapshot()
    }
    given.set(getCached(file) ?? this, snapshotExports(this))
  }

  function loadEarly(file: string, run: () => unknown): void {
    loading = file
    try {
      run()
    } catch {
      giveUp(file)
    }
  }

  function loadStep({ file, parent, env }: Step): void {
    const isSameLoader = snapshotLoader()
    const before = swapEnv(env)
    const written = { ...process.env }
    loadEarly(file, () => Module._load(file, parent ? createModule(parent) : undefined))
    if (!isSameLoader() || Object.keys(diffEnv(written)).length > 0) giveUp(file)
    swapEnv(before)
  }

  return {
    waitAsSpare({ leading, steps: planned, main, fingerprint, isReordered }) {
      const { stop, isAsRead } = guardSpare(() => giveUp(loading!))
      for (const { file, kind } of leading) {
        if (kind === 'import') reporter.reportFile('load', file, !canHookRequire)
        loadEarly(file, () =>
          kind === 'import' ? importSync(pathToFileURL(file).href, file) : requireDetached(file),
        )
      }
      const wanted = planned.filter((step) => !step.isSkipped)
      withMainModule(main, () => wanted.forEach(loadStep))
      if (isReordered && takeFingerprint(firstEnv) !== fingerprint) giveUp(REORDERED)
      stop()
      loading = undefined
      // Out of the cache, each comes by `load` when it is asked for.
      for (const step of wanted) {
        unclaimed.set(step.file, { module: getCached(step.file)!, step })
        delete Module._cache[step.file]
      }

      // These are loaded at the first use of `listen` and of a snapshot, which the save would have to wait for.
      for (const name of ['cluster', 'crypto', 'dns', 'http']) process.getBuiltinModule(name)
      const turn = waitForTurn()
      // A change to a package's own files is the command's to notice.
      if (!isAsRead()) giveUp(OUTDATED)
      if (isReordered) {
        const isUnchanged = snapshot()
        isInOrder = () => isUnchanged() && takeFingerprint(firstEnv) === fingerprint
      }
      return turn
    },
    finish() {
      if (start) return start
      for (const file of unclaimed.keys()) giveUp(file)
      if (!isInOrder()) giveUp(REORDERED)
      return (start = { steps, main: process.mainModule?.filename, fingerprint: takeFingerprint(firstEnv) })
    },
  }
}

/** A package finds the entry point in `require.main`. Until that has loaded, a stand-in takes its place. */
function withMainModule(file: string | undefined, run: () => void): void {
  if (!file) return run()
  const standIn = Object.assign(createModule(file), { id: '.' })
  const current = (): object =>
    process.mainModule && process.mainModule !== proxy ? process.mainModule : standIn
  const proxy: object = new Proxy(standIn, { get: (_, key) => Reflect.get(current(), key) })
  process.mainModule = proxy as NodeJS.Module
  run()
  delete process.mainModule
}
