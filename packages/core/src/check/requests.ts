// A request can come to lead elsewhere while its file stays as it is: a link moves, or a nearer file appears.
import path from 'node:path'
import { requestOf } from '../graph/edges.ts'
import type { Edge } from '../graph/graph.ts'
import { preservesSymlinks } from '../node/process.ts'
import { findManifestDir, findPackage, readManifest } from '../packages/manifest.ts'
import { listLookups, type Lookups } from '../resolve/lookups.ts'
import type { ResolveRequest } from '../resolve/resolver.ts'
import { lstat, realPath, stat } from '../utils/disk.ts'
import { ancestorsOf } from '../utils/paths.ts'
import { shared } from '../utils/shared.ts'
import { TIMES } from '../utils/times.ts'
import { type Change, checkMissing } from './change.ts'
import type { Input, Inputs } from './inputs.ts'

export interface Attempt extends Lookups {
  /** The paths that Node would try, up to the first file in each list. */
  tried: string[]
  /** Those first files. */
  found: string[]
}

/** For each request: when Node's answer to it was last corrected. */
const getCorrections = shared('requests', () => new Map<string, number>())

function tryLookups(lookups: Lookups): Attempt {
  const tried = lookups.installs.map((link) => path.join(link, 'package.json'))
  const found: string[] = []
  for (const list of lookups.files) {
    const index = list.findIndex((file) => stat(file)?.isFile())
    tried.push(...(index === -1 ? list : list.slice(0, index + 1)))
    if (index !== -1) found.push(list[index]!)
  }
  return { ...lookups, tried, found }
}

function listLinks(paths: string[]): string[] {
  return [...new Set(paths.flatMap(ancestorsOf))].filter((item) => lstat(item)?.isSymbolicLink())
}

/** A request fails while the package.json of either side is half written. */
function listManifests(dir: string, { installs }: Lookups): string[] {
  return [findManifestDir(dir) ?? dir, ...installs].map((owner) => path.join(owner, 'package.json'))
}

function isNewerThan(time: number, file: string): boolean {
  return (lstat(file)?.ctimeMs ?? 0) > time
}

function leadsTo(file: string, { found }: Attempt): boolean {
  return found.some((item) => item === file || (!preservesSymlinks() && realPath(item) === file))
}

function checkTarget(file: string, { found, files, installs, tried }: Attempt): Change | undefined {
  // A file that has gone is left to its own input. So is a package that an install has not finished unpacking.
  const isUnpacking = files.length > 0 && installs.length > 0 && !readManifest(installs.at(-1)!)
  if (found.length === 0 && (!stat(file) || isUnpacking)) return undefined
  const start = installs.at(-1) ?? files[0]?.[0] ?? file
  const links = listLinks(tried).filter(
    (link) => link.startsWith(start) || isNewerThan(performance.timeOrigin - TIMES.clockSlack, link),
  )
  const oldTarget = (installs.length > 0 && findPackage(path.dirname(file))?.dir) || path.dirname(file)
  return { path: start, files: [file], outdated: { paths: [start, ...links], oldTargets: [oldTarget] } }
}

/** Whether a link on the way has been made since that time. */
export function hasMovedSince(request: ResolveRequest, time: number): boolean {
  return listLinks(tryLookups(listLookups(request)).found).some((link) =>
    isNewerThan(time - TIMES.clockSlack, link),
  )
}

export interface RequestState {
  /** Whether the module that asked is still in use. */
  isCurrent(): boolean
  /** When Node gave its answer. */
  since(): number
  /** The disk gives another answer now. */
  onDifference(attempt: Attempt): Change | undefined
}

/**
 * An input for where a request led, or for the paths that it missed.
 * @param target The file that it led to, if any.
 */
export function createRequestInput(
  request: ResolveRequest,
  target: string | undefined,
  state: RequestState,
): Input {
  const input: Input = { paths: [], check }
  /** The disk has once explained the answer, so no alias or mock has a hand in it. */
  let isPlain = false

  /** Whether something on the way has been written since Node gave its answer. */
  function isNew(attempt: Attempt): boolean {
    const paths = [...attempt.found, ...listLinks(attempt.found)]
    // A file keeps its times when the folder above it is moved into place.
    if (!target) paths.push(...listManifests(request.dir, attempt), ...attempt.found.flatMap(ancestorsOf))
    return paths.some((item) => isNewerThan(state.since() - TIMES.clockSlack, item))
  }

  function check(): Change | undefined {
    if (!state.isCurrent()) return undefined
    const attempt = tryLookups(listLookups(request))
    // The target is an input of its own.
    input.paths = attempt.tried.filter((item) => item !== target)
    const agrees = target ? leadsTo(target, attempt) : attempt.found.length === 0
    isPlain ||= agrees
    return agrees || !(isPlain || isNew(attempt)) ? undefined : state.onDifference(attempt)
  }
  return input
}

export function followRequest(inputs: Inputs, edge: Edge): void {
  const { importer, imported, kind, specifier, version } = edge
  const dir = path.dirname(importer.file)
  const request = imported.request ?? requestOf(edge)
  if (!request || path.resolve(request.dir, specifier) === imported.file) return
  const name = [kind, dir, specifier].join('\0')
  const input = createRequestInput(request, imported.request ? undefined : imported.file, {
    isCurrent: () => imported.version === version && imported.importers.has(edge),
    since: () => getCorrections().get(name) ?? performance.timeOrigin,
    onDifference(attempt) {
      const change = imported.request ? checkMissing(imported) : checkTarget(imported.file, attempt)
      return change && { ...change, accept: () => getCorrections().set(name, Date.now()) }
    },
  })
  inputs.add([importer.file, name, imported.file].join('\0'), input)
}
