// A request can come to lead elsewhere while its file stays as it is: a link moves, or a nearer file appears.
import path from 'node:path'
import { requestOf } from '../graph/edges.ts'
import { type Edge, getGraph } from '../graph/graph.ts'
import { preservesSymlinks } from '../node/process.ts'
import { findPackageDir, readManifest } from '../packages/manifest.ts'
import { type Change, checkMissing } from '../reload/change.ts'
import { listLookups, type Lookups } from '../resolve/lookups.ts'
import { lstat, realPath, stat } from '../utils/disk.ts'
import { ancestorsOf } from '../utils/paths.ts'
import { CLOCK_SLACK_MS } from '../utils/snapshot.ts'
import type { Monitor } from './monitor.ts'

interface Attempt extends Lookups {
  /** The paths that Node would try, up to the first file in each list. */
  tried: string[]
  /** Those first files. */
  found: string[]
}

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

/** Whether one of the paths, or a link on the way to it, is newer than the request. */
function wasMadeSince(paths: string[], { askedAt }: Edge): boolean {
  return [...paths, ...listLinks(paths)].some(
    (item) => (lstat(item)?.ctimeMs ?? 0) > askedAt - CLOCK_SLACK_MS,
  )
}

function watchMissing(monitor: Monitor, edge: Edge): void {
  const node = edge.imported
  function listen(): Attempt {
    const attempt = tryLookups(listLookups(node.request!))
    monitor.listen(node.file, attempt.tried, check)
    return attempt
  }
  function check(): Change | undefined {
    if (!getGraph().missing.has(node)) return undefined
    // The package may be there now, and its files still to come.
    listen()
    return checkMissing(node)
  }
  if (wasMadeSince(listen().found, edge)) monitor.report(check())
}

function describeMove(edge: Edge, { installs, files, tried }: Attempt): Change {
  const { file } = edge.imported
  const start = installs.at(-1) ?? files[0]?.[0] ?? file
  const links = listLinks(tried).filter((link) => link.startsWith(start) || wasMadeSince([link], edge))
  const oldTarget = (installs.length > 0 && findPackageDir(path.dirname(file))) || path.dirname(file)
  return { path: start, files: [file], outdated: { paths: [start, ...links], oldTargets: [oldTarget] } }
}

function watchResolved(monitor: Monitor, edge: Edge, list: () => Lookups): void {
  const { file } = edge.imported
  const leadsToFile = ({ found }: Attempt): boolean =>
    found.some((item) => item === file || (!preservesSymlinks() && realPath(item) === file))
  // The file's own check tells if it has gone for good. In an install, it may be back before its package.json.
  const isAway = ({ found, files, installs }: Attempt): boolean =>
    found.length === 0 &&
    (!stat(file) || (files.length > 0 && installs.length > 0 && !readManifest(installs.at(-1)!)))
  const key = [edge.kind, path.dirname(edge.importer.file), edge.specifier].join('\0')
  let hasMoved = false

  /** Returns the attempt if it leads elsewhere. */
  function listen(): Attempt | undefined {
    const attempt = tryLookups(list())
    if (!leadsToFile(attempt) && !isAway(attempt)) return attempt
    const others = attempt.tried.filter((item) => item !== file)
    monitor.listen(key, others, check)
    return undefined
  }

  function check(): Change | undefined {
    const attempt = hasMoved ? undefined : listen()
    hasMoved ||= attempt !== undefined
    return attempt && describeMove(edge, attempt)
  }

  const first = listen()
  // If nothing on the disk is new, it was another hook that led elsewhere.
  if (first && wasMadeSince(first.found, edge)) monitor.report(describeMove(edge, first))
}

export function watchRequest(monitor: Monitor, edge: Edge): void {
  const { imported, kind, specifier } = edge
  if (imported.request) return watchMissing(monitor, edge)
  const request = requestOf(edge)
  if (request && path.resolve(request.dir, specifier) !== imported.file) {
    watchResolved(monitor, edge, () => listLookups(request))
  } else if (kind === 'read' && specifier !== imported.file) {
    watchResolved(monitor, edge, () => ({ installs: [], files: [[specifier]] }))
  }
}
