// What ran before a plugin existed: configs, presets, the entry point. V8 still has their scripts, and tells of them.
import path from 'node:path'
import { type Edge, getGraph, getNode, isLoaded, type ModuleNode } from '../graph/graph.ts'
import { recordHiddenRequirers } from '../record/requirers.ts'
import { getInspector } from '../node/inspect.ts'
import { getCached } from '../node/internals.ts'
import { fileOfUrl } from '../node/module-url.ts'
import { isOurCode } from '../packages/ours.ts'
import { isFollowed, isHost, roleOf } from '../project/host.ts'
import { traitsOf } from '../project/place.ts'
import { findOriginal } from '../project/originals.ts'
import { getSupervision } from '../project/supervisor.ts'
import { readText, realPath, stat } from '../utils/disk.ts'
import { isScript } from '../utils/paths.ts'
import { shared } from '../utils/shared.ts'
import { takeQuickSnapshot } from '../utils/snapshot.ts'
import { followBundled, followPath } from './files.ts'
import type { Inputs } from './inputs.ts'
import type { Loads } from './loads.ts'
import { getFirstRuns, MARKER } from './own-loads.ts'
import { addUse, getLocalThread, listReaders } from './uses.ts'

const READS = /\bread(?:File|Json|JSON)/

const getEarly = shared('early', () => ({
  hasBegun: false,
  /** The work that is left. It runs in the background, unless a save needs it first. */
  jobs: [] as (() => void)[],
}))

/** A plan needs the whole graph. */
export function finishEarly(): void {
  for (let job; (job = getEarly().jobs.shift());) job()
}

/**
 * Each early script, with whether it was saved after Node had read it.
 * @param since When the session began. It knows of the saves from then on.
 */
function listEarlyScripts(since: number): Map<string, boolean> {
  const inspector = getInspector()
  if (!inspector) return new Map()
  const scripts = [...inspector.listScripts()].sort(([a], [b]) => Number(a) - Number(b))
  const end = scripts.findIndex(([, url]) => url === MARKER)
  const early = new Map<string, boolean>()
  for (const [id, url] of scripts.slice(0, Math.max(0, end))) {
    const file = path.isAbsolute(url) ? url.replace(/\?.*/, '') : fileOfUrl(url)
    if (!file) continue
    // Under the command, each load has left a snapshot. Else the text has to tell, as a tool may write a file and then load it.
    const writtenAt = (!getSupervision().supervisor && stat(file)?.mtimeMs) || 0
    const isSuspect = writtenAt > performance.timeOrigin && writtenAt <= since
    early.set(file, isSuspect && inspector.readScript(id) !== readText(file))
  }
  return early
}

/**
 * No hook has seen what a module has read before the plugin was imported. This takes each file that a line with a read names, or else
 * each that the module names at all, unless that is a module itself. Too many cost a restart or a warning.
 */
export function guessReads(file: string, source: string): string[] {
  if (!READS.test(source)) return []
  function listNamed(lines: string[]): string[] {
    const names = lines.flatMap((line) => {
      const words = [...line.matchAll(/['"`](?:\$\{[^}]*\})?([^'"`$\n]{1,200})['"`]/g)].map(
        (match) => match[1]!,
      )
      const parts = words.filter((word) => !/^utf-?8$/i.test(word))
      return parts.map((_, index) => path.join(...parts.slice(index))).concat(parts)
    })
    const paths = names.flatMap((name) =>
      [path.dirname(file), process.cwd()].map((dir) => path.join(dir, name)),
    )
    return [...new Set(paths)].filter((item) => !isScript(item) && stat(item)?.isFile())
  }
  const lines = source.split('\n')
  const direct = listNamed(lines.filter((line) => READS.test(line)))
  return direct.length > 0 ? direct : listNamed(lines).filter((item) => !isLoaded(item))
}

/**
 * @param configs Files that have run as the host's config, perhaps in a way that leaves no script.
 * @param since When the plugin's session began.
 */
export function followEarly(inputs: Inputs, loads: Loads, configs: string[], since: number): void {
  const early = getEarly()
  const isEditable = (file: string): boolean => isFollowed(file) && !isHost(file) && !isOurCode(file)

  function adopt(node: ModuleNode): void {
    node.imported ||= !getCached(node.file)
    loads.scan([node.file], since)
    // The command has recorded from the start.
    const { file: module, version } = node
    if (!traitsOf(module).isEdited || getSupervision().supervisor) return
    for (const file of guessReads(module, readText(module) ?? '').map(realPath)) {
      if (listReaders(file).includes(module)) continue
      const by = { thread: getLocalThread(), module, callers: [module], isLoading: true, version }
      const isMixed = (stat(file)?.mtimeMs ?? Infinity) > since
      addUse({
        path: file,
        kind: 'read',
        isGuess: true,
        by,
        saw: { ...takeQuickSnapshot(file), at: since, isMixed },
      })
      followPath(inputs, file)
    }
  }

  /** Whoever has asked for such a module is not known, and may keep it. */
  function markRoots(nodes: ModuleNode[]): void {
    recordHiddenRequirers()
    const all = new Set(nodes)
    // A tool may have required it in the name of a file that is no module, and that tells nothing.
    const isKnown = ({ file }: ModuleNode): boolean =>
      isLoaded(file) || file === getGraph().entryPoint || roleOf(file) !== undefined
    const isExplained = ({ importer, kind, specifier, askedAt }: Edge): boolean =>
      isKnown(importer) && (askedAt <= since || (kind === 'require' && specifier === ''))
    const covered = new Set(
      nodes.filter((node) =>
        [...node.importers].some((edge) => !all.has(edge.importer) && isExplained(edge)),
      ),
    )
    const tops = nodes.filter(({ importers }) => ![...importers].some(({ importer }) => all.has(importer)))
    // What is left after those are cycles. An importer is compiled before its imports, so their first module is next.
    for (const node of [...covered, ...tops, ...nodes]) {
      node.runsOnce ||=
        !covered.has(node) && node.file !== getGraph().entryPoint && roleOf(node.file) === undefined
      const below = new Set([node])
      for (const { imports } of below)
        for (const { imported } of imports.values()) if (!covered.has(imported)) below.add(imported)
      for (const item of below) covered.add(item)
    }
  }

  function workOff(): void {
    early.jobs.shift()?.()
    if (early.jobs.length > 0) inputs.later(() => workOff())
  }

  // After a restart in place, a config may import something else.
  for (const node of configs.map(getNode)) node.scanned = false
  early.jobs.push(() => configs.map(getNode).forEach(adopt))
  inputs.later(() => early.jobs.shift()?.())
  if (early.hasBegun) return
  early.hasBegun = true
  early.jobs.push(() => {
    const scripts = listEarlyScripts(since)
    // One that has gone was a temporary copy, or is being built again.
    const files = [...scripts.keys(), ...getFirstRuns().cached].map((file) =>
      stat(file) ? file : (findOriginal(file) ?? file),
    )
    const nodes = [...new Set([...configs, ...files])].filter(isEditable).map(getNode)
    early.jobs.push(...nodes.map((node) => () => adopt(node)), () => markRoots(nodes))
    for (const { file } of nodes) if (scripts.get(file)) followBundled(inputs, file, 0)
  })
  inputs.muchLater(workOff)
}
