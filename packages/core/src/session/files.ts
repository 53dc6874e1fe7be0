// What each followed file held when it was loaded, and whether it still does.
import fs from 'node:fs'
import { findNode } from '../graph/graph.ts'
import { preservesSymlinks } from '../node/process.ts'
import type { Change } from '../reload/change.ts'
import { attempt, realPath, stat } from '../utils/disk.ts'
import { isInNodeModules } from '../utils/paths.ts'
import { shared } from '../utils/shared.ts'
import { isSameContent, type Snapshot, takeQuickSnapshot, takeSnapshot } from '../utils/snapshot.ts'

interface FileRecord {
  /** What Node's instance was made from, and the version of that instance. */
  loaded?: Snapshot & { version: number }
  /** What the last check found. Nothing, if the next one should count as a change in any case. */
  seen?: Snapshot
  /** A bundler has a copy too, which a reload by Node does not renew. */
  isBundled?: boolean
}

const getRecords = shared('files', () => new Map<string, FileRecord>())

const versionOf = (file: string): number => findNode(file)?.version ?? 0

export function listRecorded(): string[] {
  return [...getRecords().keys()]
}

export function isRecorded(file: string): boolean {
  return getRecords().has(file)
}

export function recordLoad(file: string, given?: Snapshot): void {
  const record = getRecords().get(file)
  const version = versionOf(file)
  if (record?.loaded?.version === version) return
  const snapshot = given ?? takeQuickSnapshot(file)
  if (record?.seen?.stamp === snapshot.stamp) snapshot.hash ??= record.seen.hash
  const isUnreported = record?.isBundled && !(record.seen && isSameContent(record.seen, snapshot))
  getRecords().set(file, {
    ...record,
    loaded: { ...snapshot, version },
    seen: isUnreported ? undefined : snapshot,
  })
}

/** @param isChanged It is known to be new, or to differ from what the bundler read. */
export function recordBundled(file: string, isChanged = false): void {
  const record = getRecords().get(file)
  const seen = record ? record.seen : takeQuickSnapshot(file)
  getRecords().set(file, { ...record, isBundled: true, seen: isChanged ? undefined : seen })
}

/** Reads the content, so that a later write of the same content can be told. False if it has changed already. */
export function confirm(file: string): boolean {
  const record = getRecords().get(file)!
  const now = takeSnapshot(file)
  if (!record.seen || !isSameContent(record.seen, now)) return false
  if (record.loaded?.stamp === now.stamp) record.loaded.hash ??= now.hash
  record.seen = now
  return true
}

/** Whether the file holds what Node's present instance was made from, as after an edit that was undone. */
export function isAsLoaded(file: string): boolean {
  const { loaded, seen, isBundled } = getRecords().get(file) ?? {}
  return (
    !isBundled && loaded?.version === versionOf(file) && seen !== undefined && isSameContent(loaded, seen)
  )
}

export function isStale(file: string): boolean {
  const { loaded, seen } = getRecords().get(file) ?? {}
  return loaded?.version === versionOf(file) && seen !== undefined && !isSameContent(loaded, seen)
}

/**
 * A bundler watches folders, and so misses a write through another hard link. Renaming the file there and
 * back tells it, and changes nothing. Turbopack ignores the gentler signal of new file times.
 */
function announceToBundler(file: string): void {
  if (!isInNodeModules(file) || (stat(file)?.nlink ?? 0) < 2) return
  const aside = `${file}.require-cache`
  attempt(() => {
    fs.renameSync(file, aside)
    fs.renameSync(aside, file)
  })
}

export function checkFile(file: string): Change | undefined {
  const record = getRecords().get(file)!
  const before = record.seen
  record.seen = takeSnapshot(file)
  if ((before && isSameContent(before, record.seen)) || isAsLoaded(file)) return undefined
  if (record.isBundled) announceToBundler(file)
  const isNowLink = record.loaded && !preservesSymlinks() && realPath(file) !== file
  return {
    path: file,
    files: [file],
    outdated: isNowLink ? { paths: [file] } : record.seen.stamp === '' ? {} : undefined,
  }
}
