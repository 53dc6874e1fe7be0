// Records what the program does that makes a change its own affair: it writes the path, or it watches it.
import type fs from 'node:fs'
import type { FileHandle } from 'node:fs/promises'
import path from 'node:path'
import { setImmediate } from 'node:timers'
import { type CallListener, observeFs, readOpenFlags, toPath } from '../node/fs.ts'
import { realPath, stat } from '../utils/disk.ts'
import { observe, observeExit } from '../utils/observe.ts'
import { ancestorsOf } from '../utils/paths.ts'
import { stampOfContent } from '../utils/snapshot.ts'
import { findCaller, isCallOfFs, listCallers } from './callers.ts'
import { FS_CALLS } from './fs-calls.ts'
import { isRecording, record } from './notes.ts'

/** For each path that is being written, how many calls and descriptors are doing so. */
const writers = new Map<string, number>()

function recordEnd(file: string): void {
  writers.delete(file)
  record({ type: 'written', file, stamp: stampOfContent(stat(file)) })
}

/** Returns the function that ends the write. */
function beginWrite(file: string, callers: string[]): () => void {
  if (!writers.has(file)) record({ type: 'write', file, callers })
  writers.set(file, (writers.get(file) ?? 0) + 1)
  return () => {
    const rest = (writers.get(file) ?? 0) - 1
    if (rest > 0) writers.set(file, rest)
    else recordEnd(file)
  }
}

/** For a call that is writing until it is over. Those that `rm` or `cp` make on the way are a part of that. */
function onWrite(target: unknown, callee: Function, resolve = realPath): (() => void) | undefined {
  const file = isRecording() && toPath(target)
  return file && !isCallOfFs(callee) ? beginWrite(resolve(file), listCallers(callee)) : undefined
}

function onReplace(target: unknown, callee: Function): (() => void) | undefined {
  return onWrite(target, callee, (file) => path.join(realPath(path.dirname(file)), path.basename(file)))
}

/** A file that is open for writing. `end` is set once the write has begun. */
interface OpenFile {
  begin(): () => void
  end?(): void
}

const HANDLE_WRITES = ['appendFile', 'createWriteStream', 'truncate', 'write', 'writeFile', 'writev']
const openFiles = new Map<number, OpenFile>()
let isHandleObserved = false

function onDescriptorWrite(descriptor: unknown): void {
  const open = openFiles.get(Object(descriptor).fd ?? descriptor)
  if (open) open.end ??= open.begin()
}

function onClose(descriptor: unknown): OpenFile['end'] {
  const open = openFiles.get(descriptor as number)
  openFiles.delete(descriptor as number)
  return open?.end
}

/** Node does not export the class of these, so the first one has to show it. */
function followHandle(handle: FileHandle): void {
  const { fd } = handle
  Reflect.apply(Reflect.get(handle, 'once'), handle, ['close', () => onClose(fd)?.()])
  if (isHandleObserved) return
  isHandleObserved = true
  for (const name of HANDLE_WRITES)
    observe(Object.getPrototypeOf(handle), name, (_args, _callee, self) => onDescriptorWrite(self))
}

const onOpen: CallListener = ([target, flags], callee) => {
  const { reads, writes } = readOpenFlags(flags)
  const file = writes && isRecording() && toPath(target)
  if (!file) return undefined
  const callers = listCallers(callee)
  const open: OpenFile = { begin: () => beginWrite(realPath(file), callers) }
  // With `r+`, the program may only read, and that must not hide an edit.
  if (!reads || !stat(file)) open.end = open.begin()
  return (result) => {
    if (result === undefined) return open.end?.()
    if (typeof result === 'object') followHandle(result as FileHandle)
    openFiles.set(Object(result).fd ?? result, open)
  }
}

/** A stream opens its file in the next tick, when the stack no longer shows who has made it. */
const onWriteStream: CallListener = ([target], callee) => {
  const end = onWrite(target, callee)
  if (end) setImmediate(end).unref()
}

const onMakeFolder: CallListener = ([target], callee) => {
  const dir = isRecording() && toPath(target)
  if (!dir || stat(dir)) return undefined
  const all = ancestorsOf(dir)
  const outermost = all[all.findIndex(stat) - 1] ?? dir
  record({ type: 'mkdir', file: realPath(dir) })
  return onWrite(outermost, callee)
}

/** All that ever happens in a temporary folder is the program's doing, so this write has no end. */
const onMakeTemporary: CallListener = (_, callee) => {
  if (!isRecording()) return undefined
  const callers = listCallers(callee)
  return (result) => {
    const file = toPath(Object(result).path ?? result)
    if (file) record({ type: 'write', file: realPath(file), callers })
  }
}

const onWatch: CallListener = ([target, options], callee) => {
  const { recursive } = Object(options) as fs.WatchOptions
  const file = isRecording() && !findCaller(callee)?.isOurs && toPath(target)
  if (file) record({ type: 'watch', file, isRecursive: recursive, callers: listCallers(callee) })
}

export function recordWrites(): void {
  observeFs(FS_CALLS.write, ([target], callee) => onWrite(target, callee))
  observeFs(FS_CALLS.writeSecond, ([, target], callee) => onWrite(target, callee))
  observeFs(FS_CALLS.replace, ([target], callee) => onReplace(target, callee))
  observeFs(FS_CALLS.replaceSecond, ([, target], callee) => onReplace(target, callee))
  observeFs(FS_CALLS.writeStream, onWriteStream)
  observeFs(FS_CALLS.open, onOpen)
  observeFs(FS_CALLS.writeDescriptor, ([descriptor]) => onDescriptorWrite(descriptor))
  observeFs(FS_CALLS.close, ([descriptor]) => onClose(descriptor))
  observeFs(FS_CALLS.makeFolder, onMakeFolder)
  observeFs(FS_CALLS.makeTemporary, onMakeTemporary)
  observeFs(FS_CALLS.watch, onWatch)
  observeExit(() => [...writers.keys()].forEach(recordEnd))
}
