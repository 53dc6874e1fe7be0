// What each file held when Node, a module or a bundler read it.
import { findNode, isLoaded } from '../graph/graph.ts'
import { preservesSymlinks } from '../node/process.ts'
import { realPath, stat } from '../utils/disk.ts'
import { shared } from '../utils/shared.ts'
import { isSameContent, type Snapshot, stampOf, takeQuickSnapshot, takeSnapshot } from '../utils/snapshot.ts'
import type { Change } from './change.ts'

interface Reading extends Snapshot {
  /** The version of the module that was made from it. */
  version: number
  /** The file is known to have stayed as it was until it had been read. Before that, any write counts. */
  isSettled: boolean
  /** What is in use was not all made from one content, so some of it is out of date whatever the disk holds. */
  isMixed?: boolean
  /** A bundler has a copy, which an eviction does not take away. */
  isBundled?: boolean
  /** Its path has come to lead through a link, and a step has dealt with that. */
  isLink?: boolean
}

const getReadings = shared('files', () => new Map<string, Reading>())

const versionOf = (file: string): number => findNode(file)?.version ?? 0

export function differs(reading: Snapshot & Partial<Reading>, now: Snapshot): boolean {
  return (
    reading.isMixed || !isSameContent(reading, now) || (!reading.isSettled && reading.stamp !== now.stamp)
  )
}

export function listRead(): string[] {
  return [...getReadings().keys()]
}

export function wasRead(file: string): boolean {
  return getReadings().has(file)
}

export function isBundled(file: string): boolean {
  return getReadings().get(file)?.isBundled ?? false
}

/** Call it just before the file is read. Returns whether something that is in use had other content. */
export function noteRead(
  file: string,
  byBundler = false,
  snapshot: Snapshot = takeQuickSnapshot(file),
): boolean {
  const known = getReadings().get(file)
  const version = versionOf(file)
  const reading: Reading = {
    ...snapshot,
    version,
    isSettled: false,
    isBundled: byBundler || known?.isBundled,
  }
  getReadings().set(file, reading)
  if (!known) return false
  if (known.stamp === reading.stamp) reading.hash ??= known.hash
  // After an eviction, the earlier content is no longer in use. A bundler's copy still is, and so is a failure
  // that the host has kept for a file that was missing.
  if (known.version !== version && !known.isBundled && known.stamp !== '') return false
  if (known.hash) reading.hash ??= takeSnapshot(file).hash
  return (reading.isMixed = differs(known, reading))
}

/** For a file that is known to differ from what was read. */
export function noteOutdated(file: string): void {
  getReadings().get(file)!.isMixed = true
}

/**
 * Call it once the file has been read. From then on a write of the same content is no change.
 * @param isQuick Leave it for later if the content has yet to be hashed.
 * @returns Whether the file is known to be as it was read.
 */
export function settle(file: string, isQuick = false): boolean {
  const reading = getReadings().get(file)
  if (!reading || (isQuick && !reading.hash)) return false
  const now = isQuick ? { stamp: stampOf(stat(file)), hash: reading.hash } : takeSnapshot(file)
  if (differs(reading, now) || now.stamp !== reading.stamp) return false
  Object.assign(reading, now, { isSettled: true })
  return true
}

/** Compares the file with what the code that is in use was made from. */
export function checkFile(file: string): Change | undefined {
  const reading = getReadings().get(file)
  if (!reading) return undefined
  const now = takeSnapshot(file)
  const isNowLink = findNode(file) && !preservesSymlinks() && realPath(file) !== file
  // A fresh start would know the module by another path, and resolve its imports from there, whatever it holds.
  const hasMoved = isNowLink && !reading.isLink && isLoaded(file)
  if (!hasMoved && !differs(reading, now)) return undefined
  return {
    path: file,
    files: [file],
    outdated: isNowLink ? { paths: [file] } : now.stamp === '' ? {} : undefined,
    accept: () =>
      getReadings().set(file, { ...reading, ...now, isSettled: true, isMixed: false, isLink: isNowLink }),
  }
}
