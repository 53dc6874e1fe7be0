// What runs only once, and who keeps what they have loaded.
import path from 'node:path'
import type { Edge, ModuleNode } from '../graph/graph.ts'
import { asksEachTime, holds } from '../graph/holding.ts'
import { isTracked } from '../hooks/tracking.ts'
import { matches } from '../packages/targets.ts'
import type { KeptReason } from '../graph/report.ts'
import { getHosts, listKept, type OpenHost } from './host.ts'

/** Something that runs once, and so keeps the code that it got. */
export type HolderKind =
  | 'entry-point'
  | 'config'
  /** The same, but no restart in this process runs it again. */
  | 'start-up'
  | 'host'
  | 'third-party'
  | 'needs-restart'
  | 'env'
  | 'global'
  | 'option'
  /** Something that only the host can see. */
  | 'objection'

export interface Rules {
  /** The dev server or bundler itself, which is never evicted. */
  isHost(file: string): boolean
  /** Whether the adapter has this part of the host ask for the file again, as for an external or a loader. */
  hostAsksAgain(importer: string, file: string): boolean
  /** The bundler's output, whose runtime keeps whatever it has asked for. */
  isOutput(file: string): boolean
  /** Set for a config file or a start-up hook. */
  configKindOf(file: string): HolderKind | undefined
  /** Named in the option `restart`. */
  wantsRestart(file: string): boolean
  /** Whether third-party code between a changed file and the app may be evicted. */
  evictsLibraries: boolean
  /** Whether the host runs the entry point again after an eviction. */
  rerunsEntry: boolean
  /** Whether the entry point may be taken to ask for this file again, whatever it has done so far. */
  entryAsksAgain?(file: string): boolean
  /** Whether a restart by the host gives this holder new code. */
  canRestart(kind: HolderKind): boolean
}

/** A new process helps with all. During a restart in this one, the newest session is the one that lasts. */
export function findRestarter(hosts: OpenHost[]): OpenHost | undefined {
  const able = hosts.filter((host) => host.restart)
  return able.find((host) => !host.restart!.isInProcess) ?? able.at(-1)
}

/** @param hosts Those that follow one of the changed files. */
export function createRules(hosts: OpenHost[]): Rules {
  const all = [...getHosts()]
  const restart = findRestarter(hosts)?.restart
  return {
    isHost: (file) => all.some((host) => host.isHost(file)),
    hostAsksAgain: (importer, file) => all.some((host) => host.asksAgain?.(importer, file)),
    isOutput: (file) => all.some((host) => host.isOutput(file)),
    configKindOf(file) {
      if (!all.some((host) => host.isConfig?.(file))) return undefined
      return restart?.misses?.(file) ? 'start-up' : 'config'
    },
    wantsRestart: (file) =>
      hosts.some(({ project }) => matches(project.restart, file)) && !matches(listKept(), file),
    evictsLibraries: hosts.some(({ project }) => project.options.linked),
    rerunsEntry: all.some((host) => host.rerunsEntry),
    canRestart: (kind) =>
      restart !== undefined && (!restart.isInProcess || kind === 'config' || kind === 'option'),
  }
}

/**
 * Why a module cannot run again, if it cannot.
 * @param reason What the boundary says of it.
 */
export function reasonToStop(
  node: ModuleNode,
  reason: KeptReason | undefined,
  rules: Rules,
): HolderKind | 'keep' | undefined {
  if (reason === 'keep' || reason === 'native-addon') return 'keep'
  if (node.request) return undefined
  if (reason === 'needs-restart' || node.pinned) return 'needs-restart'
  if (rules.isHost(node.file)) return 'host'
  const configKind = rules.configKindOf(node.file)
  if (configKind) return configKind
  // Its values are in `process.env` by now, and reading it again does not replace them.
  if (/^\.env(?:\.|$)/.test(path.basename(node.file)) && !/\.(?:[cm]?[jt]s|json)$/.test(node.file))
    return 'env'
  if (reason === 'third-party' && rules.evictsLibraries) return undefined
  return reason === 'entry-point' && rules.rerunsEntry ? undefined : reason
}

/** Whether the importer keeps the old code unless it runs again. */
export function isFirm(edge: Edge, rules: Rules): boolean {
  if (rules.isOutput(edge.importer.file)) return true
  const { importer, imported } = edge.cause ?? edge
  if (rules.hostAsksAgain(importer.file, imported.file)) return false
  if (rules.isHost(importer.file)) return !rules.isOutput(imported.file) && !asksEachTime(edge)
  // A library may well keep what it got, unless it was seen to hand that to a module that was loading.
  const isKeptByLibrary =
    !edge.cause && !isTracked(importer.file) && ![...imported.importers].some(({ cause }) => cause === edge)
  return isKeptByLibrary ? !asksEachTime(edge) : holds(edge)
}
