// Which packages a spare may load before its turn, going by the last start.
import path from 'node:path'
import { splitNodeOptions } from '../../node/flags.ts'
import { canHookRequire } from '../../node/process.ts'
import { tryResolve } from '../../resolve/resolver.ts'
import { isInNodeModules } from '../../utils/paths.ts'
import { listPreloads } from '../preloads.ts'
import type { NodeProgram } from '../program.ts'
import { type Early, REORDERED, type Start } from '../protocol.ts'
import { orderImports } from './imports.ts'

function takeWhile<T>(items: T[], test: (item: T) => boolean): T[] {
  const end = items.findIndex((item) => !test(item))
  return end === -1 ? items : items.slice(0, end)
}

/** @param isStruck Whether spares have given up on this before. */
export function planEarly(
  { nodeFlags, entry, env }: NodeProgram,
  start: Start,
  wasLoaded: (file: string) => boolean,
  isStruck: (cause: string) => boolean,
): { early: Early; isCurrent(): boolean } {
  const flags = [...splitNodeOptions(env.NODE_OPTIONS ?? ''), ...nodeFlags]
  const preloads = listPreloads(flags)
  // Node sets up a `--loader` after our preload, and the imports have to pass through it.
  const hasLoader = flags.some((word) => /^--(?:experimental-)?loader\b/.test(word))
  const first = takeWhile(
    preloads,
    ({ file, kind }) => isInNodeModules(file) && !isStruck(file) && !(hasLoader && kind === 'import'),
  )
  // Node 20 runs no hooks for the imports of a spare.
  const missesHooks = hasLoader || (!canHookRequire && preloads.some(({ kind }) => kind === 'import'))
  const mayImport = !start.main && first.length === preloads.length && !missesHooks
  const order = mayImport
    ? orderImports(tryResolve({ specifier: path.resolve(entry), dir: '.', kind: 'require' }) ?? '')
    : undefined

  const inOrder = order?.packages.slice(0, order.firstCount) ?? []
  const candidates = (isStruck(REORDERED) ? inOrder : (order?.packages ?? [])).filter(wasLoaded)
  const imported = takeWhile(candidates, (file) => !isStruck(file))

  // A package that was imported, by the project or by one of those, is not asked for again.
  const rest = start.steps.filter(
    ({ file, parent }) => imported.length === 0 || (parent && !imported.includes(file)),
  )
  const steps = rest.map((step) => ({ ...step, isSkipped: step.isSkipped || isStruck(step.file) }))
  const early: Early = {
    ...start,
    leading: [...first, ...imported.map((file) => ({ file, kind: 'import' as const }))],
    isReordered: imported.some((file) => !inOrder.includes(file)),
    // What comes after a skipped package must not load without the globals that it makes.
    steps:
      first.length < preloads.length && preloads.slice(first.length).some(({ file }) => isInNodeModules(file))
        ? []
        : takeWhile(steps, (step) => !(step.isSkipped && step.changesGlobals)),
  }
  return { early, isCurrent: () => order?.isCurrent() ?? true }
}
