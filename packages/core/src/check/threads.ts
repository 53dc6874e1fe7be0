// The modules that other processes and threads have loaded: their text, their package.json, and where each request led.
import { isBuiltin } from 'node:module'
import path from 'node:path'
import { resolveImport } from '../graph/scan.ts'
import { findManifestDir } from '../packages/manifest.ts'
import { getHosts, isFollowed, isHost } from '../project/host.ts'
import type { Entry, ModuleNote } from '../record/notes.ts'
import { readFields } from '../resolve/manifests.ts'
import { type ResolveRequest, tryResolve } from '../resolve/resolver.ts'
import { getOrCreate, limitSize } from '../utils/collections.ts'
import { readText, stat } from '../utils/disk.ts'
import { debug } from '../utils/log.ts'
import { installedPackageOf, isInside, isScript } from '../utils/paths.ts'
import { stampOf, UNKNOWN, wasWrittenAfter, wasWrittenSince } from '../utils/snapshot.ts'
import { readSyntax } from '../utils/syntax.ts'
import { followPath } from './files.ts'
import type { Inputs } from './inputs.ts'
import { createRequestInput, hasMovedSince } from './requests.ts'
import { addUse, listUses, MAX_THREADS, type Seen, type Thread, type Use } from './uses.ts'

const counts = (file: string): boolean => path.isAbsolute(file) && isFollowed(file) && !isHost(file)

/** For a file of which the note has only a time. */
function inferContent(file: string, at: number): Seen {
  return wasWrittenSince(file, at) ? { ...UNKNOWN, at } : { stamp: stampOf(stat(file)), at }
}

function isProjectCode(file: string): boolean {
  const [owner = file] = file.split(`${path.sep}node_modules${path.sep}`)
  return getHosts().some(
    ({ project }) =>
      isInside(owner, project.workspace) || isInside(project.dir, owner) || project.packageOf(file),
  )
}

function listLoads(file: string, thread: Thread): Use[] {
  return listUses(file).filter(({ kind, by }) => kind === 'load' && by.thread === thread)
}

function addPackageImport({ imports }: Thread, importer: string, file: string): void {
  getOrCreate(imports, installedPackageOf(importer), () => new Set()).add(installedPackageOf(file))
}

/** Returns the function that takes the notes of one run. */
export function followThreadModules(inputs: Inputs): (entry: Entry<ModuleNote>) => void {
  const { activity } = inputs
  const isCurrent = (): boolean => activity === inputs.activity
  /** For each thread, the folders and scans that have been dealt with. */
  const done = new Map<Thread, Set<string>>()

  function isFirstTime(thread: Thread, key: string): boolean {
    const keys = getOrCreate(done, thread, () => new Set<string>())
    limitSize(done, MAX_THREADS)
    return keys.size < keys.add(key).size
  }

  function follow(use: Use): void {
    addUse(use)
    followPath(inputs, use.path)
  }

  function addManifest(file: string, thread: Thread): void {
    const dir = isFirstTime(thread, path.dirname(file)) && findManifestDir(path.dirname(file))
    const manifest = dir && path.join(dir, 'package.json')
    if (!manifest || !isFirstTime(thread, manifest)) return
    // Node may have read it at any time since the thread has started.
    const at = thread.startedAt
    const stamp = wasWrittenAfter(manifest, at) ? UNKNOWN.stamp : readFields(dir)
    follow({ path: manifest, kind: 'resolve', by: { thread, callers: [] }, saw: { stamp, at } })
  }

  function addRequest(request: ResolveRequest, file: string | undefined, thread: Thread, at: number): void {
    const key = [request.kind, request.dir, request.specifier, file].join('\0')
    if (!isCurrent() || !isFirstTime(thread, key)) return
    let isAccepted = false
    const input = createRequestInput(request, file, {
      isCurrent: () => isCurrent() && !isAccepted,
      since: () => at,
      onDifference({ found }) {
        const now = found[0] && tryResolve(request)
        if (!now || !counts(now)) return undefined
        const use: Use = { path: now, kind: 'resolve', by: { thread, callers: [] }, saw: { stamp: '', at } }
        const accept = (): boolean => (isAccepted = true)
        return { path: now, files: [], differences: [{ use, path: now, now: { ...UNKNOWN, at }, accept }] }
      },
    })
    // Each run has new ids, so the key has the entry point in its place. That way it replaces the input of the last run.
    inputs.add(`${thread.entry}\0${key}`, input)
  }

  /** On Node 20, the text of an ES module has to tell what it imports. */
  function scanImports(importer: string, entry: Entry<ModuleNote>): void {
    const { imports, dynamicImports } = readSyntax(isScript(importer) ? (readText(importer) ?? '') : '')
    for (const specifier of [...imports, ...dynamicImports].filter((item) => !isBuiltin(item))) {
      const request: ResolveRequest = { specifier, dir: path.dirname(importer), kind: 'import' }
      const file = resolveImport(specifier, importer)
      const thread = activity.threadOf(entry)
      // Node may have followed a link before it moved, and then the answer of now is not the one that it got.
      addRequest(request, hasMovedSince(request, entry.at) ? undefined : file, thread, entry.at)
      if (file && imports.includes(specifier)) addPackageImport(thread, importer, file)
      const isKnown = file && listLoads(file, thread).length > 0
      if (file && !isKnown && imports.includes(specifier))
        add({ type: 'module', by: entry.by, at: entry.at, file, isLoad: true, isUnscanned: true })
    }
  }

  function addText(file: string, thread: Thread, { from, isLoad, snapshot, at }: Entry<ModuleNote>): void {
    const earlier = listLoads(file, thread)
    const own = earlier.find(({ by }) => by.module === from)
    const loaded = isLoad && snapshot ? { ...snapshot, at } : undefined
    const again = earlier.length > 0 && loaded ? { ...loaded } : undefined
    if (own) {
      if (again) followPath(inputs, Object.assign(own, { again }).path)
      return
    }
    // An `import` of CommonJS comes to Node's other loader too, and there it has no importer.
    if (from === undefined && earlier.length > 0) return
    if (listUses(file).length === 0) debug('watching %s', file)
    const cached = earlier.at(-1)
    const saw = loaded ?? (cached && !isLoad ? { ...(cached.again ?? cached.saw) } : inferContent(file, at))
    const isGenerated = snapshot && activity.listWriters(file, at, file).length > 0
    follow({ path: file, kind: 'load', by: { thread, module: from, callers: [] }, saw, again, isGenerated })
  }

  function add(entry: Entry<ModuleNote>): void {
    const { file, from, request, at } = entry
    const thread = activity.threadOf(entry)
    // A worker thread learns its script only after our preload has run.
    if (from === undefined) thread.entry ??= file
    if (file) thread.runsProjectCode ||= isProjectCode(file)
    if (file) thread.isReplaced ||= getHosts().some((host) => host.replacesThread?.(file))
    if (file ? !counts(file) : from !== undefined && isHost(from)) return
    if (request) inputs.later(() => addRequest(request, file, thread, at))
    if (!file) return
    if (from !== undefined) addPackageImport(thread, from, file)
    addText(file, thread, entry)
    addManifest(file, thread)
    if (entry.isUnscanned && isFirstTime(thread, `${file} ${stampOf(stat(file))}`))
      inputs.later(() => isCurrent() && scanImports(file, entry))
  }
  return add
}
