// Records what the program does that makes a change its own affair: it has written the file, or it watches it.
import type fs from 'node:fs'
import { isForWriting, observeFs, toPath } from '../node/fs.ts'
import { stat } from '../utils/disk.ts'
import { observeExit } from '../utils/observe.ts'
import { stampOf } from '../utils/snapshot.ts'
import { TIMES } from '../utils/times.ts'
import { findCaller } from './callers.ts'
import { isRecording, record } from './notes.ts'

export function recordWrites(): void {
  // The program may replace this.
  const { setTimeout } = globalThis
  /** The files that are being written, each with its stamp at the last look. */
  const writing = new Map<string, string | undefined>()

  /** A write may go on after its call has returned, so it is over once the file has stayed as it is for a while. */
  function finishWrites(isExit = false): void {
    for (const [file, before] of writing) {
      const stamp = stampOf(stat(file))
      writing.set(file, stamp)
      if (stamp !== before && !isExit) continue
      writing.delete(file)
      record({ type: 'written', file, stamp })
    }
    if (writing.size > 0 && !isExit) setTimeout(finishWrites, TIMES.ownWrite).unref()
  }

  /** @param staysOpen The program may go on writing at any time, as it does to a log. */
  function onWrite(target: unknown, callee: Function, staysOpen = false): void {
    const file = isRecording() && toPath(target)
    if (!file) return
    if (!writing.has(file)) record({ type: 'write', file, callers: findCaller(callee)?.files ?? [] })
    if (staysOpen) return
    if (writing.size === 0) setTimeout(finishWrites, TIMES.ownWrite).unref()
    writing.set(file, undefined)
  }

  function onPath(type: 'mkdir' | 'watch' | 'watch-tree', target: unknown): void {
    const file = isRecording() && toPath(target)
    if (file) record({ type, file })
  }

  observeFs(['writeFile', 'appendFile', 'rm', 'rmdir', 'unlink', 'rename'], ([file], callee) =>
    onWrite(file, callee),
  )
  observeFs(['rename', 'copyFile', 'cp', 'symlink'], ([, file], callee) => onWrite(file, callee))
  observeFs(['open'], ([file, flags], callee) => {
    if (isForWriting(flags)) onWrite(file, callee, String(flags).includes('a'))
  })
  observeExit(() => finishWrites(true))

  observeFs(['mkdir'], ([dir]) => {
    if (!stat(toPath(dir) ?? '.')) onPath('mkdir', dir)
  })
  observeFs(['watch', 'watchFile'], ([file, options]) => {
    const { persistent, recursive } = Object(options) as fs.WatchOptions
    // Our own watchers are the ones that do not keep the process alive.
    if (persistent !== false) onPath(recursive ? 'watch-tree' : 'watch', file)
  })
}
