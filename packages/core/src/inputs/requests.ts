// A request can come to lead elsewhere while its file stays as it is: a link moves, or a nearer file appears.
import path from 'node:path'
import { requestOf } from '../graph/edges.ts'
import type { Edge } from '../graph/graph.ts'
import { preservesSymlinks } from '../node/process.ts'
import { findManifestDir, findPackage, readManifest } from '../packages/manifest.ts'
import { listLookups, type Lookups } from '../resolve/lookups.ts'
import { lstat, realPath, stat } from '../utils/disk.ts'
import { ancestorsOf } from '../utils/paths.ts'
import { shared } from '../utils/shared.ts'
import { TIMES } from '../utils/times.ts'
import { type Change, checkMissing } from './change.ts'
import type { Input, Inputs } from './inputs.ts'

interface Attempt extends Lookups {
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

/** There is nothing to look up if the specifier is the file's own path, or is not known. */
function lookupsOf(edge: Edge): (() => Lookups) | undefined {
  const { imported, kind, specifier } = edge
  const request = imported.request ?? requestOf(edge)
  if (request && path.resolve(request.dir, specifier) !== imported.file) return () => listLookups(request)
  if (kind === 'read' && specifier !== imported.file) return () => ({ installs: [], files: [[specifier]] })
  return undefined
}

/** Makes an input of where a request led, or of the paths that it missed. */
export function followRequest(inputs: Inputs, edge: Edge): void {
  const { importer, imported, kind, specifier, version } = edge
  const list = lookupsOf(edge)
  if (!list) return
  const request = [kind, path.dirname(importer.file), specifier].join('\0')
  const input: Input = { paths: [], check }
  /** The disk has once explained the answer, so no alias or mock has a hand in it. */
  let isPlain = false

  /** Whether something on the way has been written since Node gave its answer. */
  function isNew(attempt: Attempt): boolean {
    const since = getCorrections().get(request) ?? performance.timeOrigin
    const manifests = imported.request ? listManifests(imported.request.dir, attempt) : []
    const paths = [...attempt.found, ...listLinks(attempt.found), ...manifests]
    return paths.some((item) => isNewerThan(since - TIMES.clockSlack, item))
  }

  function check(): Change | undefined {
    if (imported.version !== version || !imported.importers.has(edge)) return undefined
    const attempt = tryLookups(list!())
    // The imported file is an input of its own.
    input.paths = attempt.tried.filter((item) => item !== imported.file)
    const agrees = imported.request ? attempt.found.length === 0 : leadsTo(imported.file, attempt)
    isPlain ||= agrees
    if (agrees || !(isPlain || isNew(attempt))) return undefined
    const change = imported.request ? checkMissing(imported) : checkTarget(imported.file, attempt)
    return change && { ...change, accept: () => getCorrections().set(request, Date.now()) }
  }

  inputs.add([importer.file, request, imported.file].join('\0'), input)
}
