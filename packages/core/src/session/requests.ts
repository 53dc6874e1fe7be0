// A request can come to lead elsewhere while its file stays as it is: a link moves, or a nearer file appears.
import path from 'node:path'
import { requestOf } from '../graph/edges.ts'
import { type Edge, getGraph } from '../graph/graph.ts'
import { preservesSymlinks } from '../node/process.ts'
import { type Change, checkMissing } from '../reload/change.ts'
import { listLookups, type Lookups } from '../resolve/lookups.ts'
import type { ResolveRequest } from '../resolve/resolver.ts'
import { findPackageDir } from '../packages/manifest.ts'
import { lstat, realPath, stat } from '../utils/disk.ts'
import { ancestorsOf } from '../utils/paths.ts'
import { CLOCK_SLACK_MS } from '../utils/snapshot.ts'
import type { Monitor } from './monitor.ts'

function listLinks(paths: string[]): string[] {
  return [...new Set(paths.flatMap(ancestorsOf))].filter((item) => lstat(item)?.isSymbolicLink())
}

function wasMadeSince(paths: string[], time: number): boolean {
  return [...paths, ...listLinks(paths)].some((item) => (lstat(item)?.ctimeMs ?? 0) > time - CLOCK_SLACK_MS)
}

/** The paths that Node tries, up to the first file in each list, and those files. */
function tryLookups({ installs, files }: Lookups): { tried: string[]; found: string[] } {
  const found: string[] = []
  const tried = files.flatMap((list) => {
    const index = list.findIndex((file) => stat(file)?.isFile())
    if (index !== -1) found.push(list[index]!)
    return list.slice(0, index === -1 ? undefined : index + 1)
  })
  return { tried: [...installs.map((link) => path.join(link, 'package.json')), ...tried], found }
}

function lookupsOf(edge: Edge, request: ResolveRequest | undefined): Lookups {
  return request ? listLookups(request) : { installs: [], files: [[edge.specifier]] }
}

function watchMissing(monitor: Monitor, { imported: node, askedAt }: Edge): void {
  function listen(): string[] {
    const { tried } = tryLookups(listLookups(node.request!))
    monitor.listen(node.file, tried, check)
    return tried
  }
  function check(): Change | undefined {
    if (!getGraph().missing.has(node)) return undefined
    // The package may be there now, and its files still to come.
    listen()
    return checkMissing(node)
  }
  const tried = listen()
  if (
    wasMadeSince(
      tried.filter((file) => stat(file)?.isFile()),
      askedAt,
    )
  )
    monitor.report(check())
}

function watchResolved(monitor: Monitor, edge: Edge, request: ResolveRequest | undefined): void {
  const { file, version } = edge.imported
  const key = [edge.kind, path.dirname(edge.importer.file), edge.specifier].join('\0')
  const isTarget = (found: string): boolean =>
    found === file || (!preservesSymlinks() && realPath(found) === file)
  let isDone = false

  function toChange({ installs, files }: Lookups, tried: string[]): Change {
    isDone = true
    const links = listLinks(tried)
    const start = installs.at(-1) ?? files[0]?.[0] ?? file
    const oldTargets = [
      installs.length > 0 ? (findPackageDir(path.dirname(file)) ?? path.dirname(file)) : path.dirname(file),
    ]
    return {
      path: start,
      files: [file],
      outdated: {
        paths: [
          start,
          ...links.filter((link) => link.startsWith(start) || wasMadeSince([link], edge.askedAt)),
        ],
        oldTargets,
      },
    }
  }

  function check(): Change | undefined {
    const lookups = lookupsOf(edge, request)
    const { tried, found } = tryLookups(lookups)
    // If the file itself has changed or gone, its own check says so.
    if (
      isDone ||
      found.some(isTarget) ||
      !stat(file) ||
      (edge.imported.version > version && !edge.importer.imports.size)
    )
      return undefined
    return toChange(lookups, tried)
  }

  const lookups = lookupsOf(edge, request)
  const { tried, found } = tryLookups(lookups)
  if (found.some(isTarget))
    monitor.listen(
      key,
      tried.filter((item) => item !== file),
      check,
    )
  // Either another hook has resolved it, or the disk has changed in the moments since.
  else if (stat(file) && wasMadeSince(found, edge.askedAt)) monitor.report(toChange(lookups, tried))
}

export function watchRequest(monitor: Monitor, edge: Edge): void {
  if (edge.imported.request) return watchMissing(monitor, edge)
  const request = requestOf(edge)
  const isPlain = request
    ? path.resolve(request.dir, request.specifier) === edge.imported.file
    : edge.kind !== 'read' || edge.specifier === edge.imported.file
  if (!isPlain) watchResolved(monitor, edge, request)
}
