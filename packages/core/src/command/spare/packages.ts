// Notes which packages a start loads, so that the next process can load them early. That one then checks, at each
// `require()`, that a fresh start would have got the same.
import { isDeepStrictEqual, types } from 'node:util'
import { parentOf } from '../../node/family.ts'
import { type CjsModule, getCached, Module } from '../../node/internals.ts'
import { requireDetached } from '../../node/private-module.ts'
import { isOurCode } from '../../packages/ours.ts'
import type { Project } from '../../project/project.ts'
import { isInNodeModules } from '../../utils/paths.ts'
import type { Env } from '../hot/env.ts'
import type { Step } from '../protocol.ts'
import { guard } from './guard.ts'
import { type Snapshot, snapshotGlobals, snapshotLoader } from './surroundings.ts'

export interface Packages {
  /** For a spare. It has to come before `begin`. */
  loadEarly(plan: Step[]): void
  /** The project's code is about to run. */
  begin(): void
  /** Ends the list, and returns it. */
  finish(): Step[]
  /** Whether a package was loaded early that the project has not asked for. */
  hasUnclaimed(): boolean
}

/**
 * Call it before the hooks are installed, so that they see a package that was loaded early as any other.
 * @param giveUp Ends the process, because of this package.
 */
export function trackPackages(project: Project, env: Env, giveUp: (file: string) => never): Packages {
  const steps: Step[] = []
  const early = new Map<string, CjsModule>()
  let expected: Step[] = []
  let loadingEarly: string | undefined
  let depth = 0
  let isSameLoader: Snapshot
  /** Set while the list is open. */
  let isSameGlobals: Snapshot | undefined

  const isPackage = (file: string): boolean => isInNodeModules(file) && !project.isLocal(file)

  /** Adds the package to the list, unless something has happened that would not have before an early load. */
  function addStep(file: string): Step | undefined {
    const step = { file, env: env.listChanges(), changesGlobals: false }
    if (!isSameLoader() || !isSameGlobals!()) isSameGlobals = undefined
    const next = expected.shift()
    const isAsPlanned = isSameGlobals && next?.file === file && isDeepStrictEqual(next.env, step.env)
    if (early.size > 0 && !isAsPlanned) giveUp(early.keys().next().value!)
    if (!isSameGlobals) return undefined
    steps.push(step)
    return Object.assign(step, { changesGlobals: next?.changesGlobals ?? false })
  }

  const { load } = Module.prototype
  function loadOrClaim(module: CjsModule, file: string): void {
    const loaded = early.get(file)
    if (!loaded) return load.call(module, file)
    early.delete(file)
    Object.assign(module, { exports: loaded.exports, filename: file, paths: loaded.paths, loaded: true })
    Module._cache[file] = loaded
  }

  Module.prototype.load = function (file) {
    if (!loadingEarly && !isSameGlobals && early.size === 0) return load.call(this, file)
    if (!isPackage(file))
      return loadingEarly && !isOurCode(file) ? giveUp(loadingEarly) : load.call(this, file)
    const isAskedByProject = isSameGlobals && depth === 0 && !isPackage(parentOf(this)?.filename ?? '')
    const step = isAskedByProject && !isOurs(this) ? addStep(file) : undefined
    depth++
    try {
      loadOrClaim(this, file)
    } finally {
      depth--
    }
    if (!step || !isSameGlobals) return
    step.changesGlobals ||= !isSameGlobals()
    step.isSkipped = types.isModuleNamespaceObject(this.exports)
    isSameGlobals = snapshotGlobals()
  }

  function loadStep({ file, env: values }: Step): void {
    loadingEarly = file
    const before = env.swap(values)
    const written = env.listChanges()
    try {
      requireDetached(file)
    } catch {
      giveUp(file)
    }
    if (!isSameLoader() || !isDeepStrictEqual(env.listChanges(), written)) giveUp(file)
    env.swap(before)
  }

  return {
    loadEarly(plan) {
      const wanted = plan.filter((step) => !step.isSkipped)
      const stop = guard(project.dir, () => giveUp(loadingEarly!))
      isSameLoader = snapshotLoader()
      wanted.forEach(loadStep)
      stop()
      loadingEarly = undefined
      expected = [...plan]
      // Out of the cache, each comes by `load` when it is asked for.
      for (const { file } of wanted) {
        early.set(file, getCached(file)!)
        delete Module._cache[file]
      }
    },
    begin() {
      isSameLoader = snapshotLoader()
      isSameGlobals = snapshotGlobals()
    },
    finish() {
      if (early.size === 0) isSameGlobals = undefined
      return steps
    },
    hasUnclaimed: () => early.size > 0,
  }
}

/** Core loads its own dependencies at first use. */
function isOurs(module: CjsModule): boolean {
  return parentOf(module)?.filename?.startsWith(import.meta.dirname) ?? false
}
