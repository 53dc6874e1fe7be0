// Reports the files that a start reads, and what the program does that makes a file its own affair.
import fs from 'node:fs'
import path from 'node:path'
import { observeFs, observeWrites } from '../../node/fs.ts'
import { hasStarted } from '../../node/serving.ts'
import { attempt, stat } from '../../utils/disk.ts'
import { observe } from '../../utils/observe.ts'
import { stampOf } from '../../utils/snapshot.ts'
import { isInNodeModules } from '../../utils/paths.ts'
import { captureStack, isTopLevel, STACK_LIMIT } from '../../utils/stack.ts'
import { TIMES } from '../../utils/times.ts'
import type { Reporter } from './journal.ts'
import { isCalledByLoader } from './modules.ts'

export function reportFiles({ report, reportFile, loaded }: Reporter): void {
  const { readdirSync } = fs
  const seen = new Set<string>()

  /** What is read later, as in a request, is taken to be read each time. */
  function counts(key: string, callee: Function): boolean {
    if (seen.has(key) || (hasStarted() && !captureStack(callee, STACK_LIMIT).some(isTopLevel))) return false
    seen.add(key)
    return true
  }

  function reportListing(dir: string, isRecursive: boolean): void {
    const entries = attempt(() => readdirSync(dir, { withFileTypes: true })) ?? []
    report({ type: 'list', file: dir, names: entries.map(({ name }) => name) })
    for (const entry of isRecursive ? entries : [])
      if (entry.isDirectory() && entry.name !== 'node_modules')
        reportListing(path.join(dir, entry.name), true)
  }

  observeFs(['readFile', 'createReadStream'], (file, callee) => {
    if (!loaded.has(file) && counts(file, callee) && !isCalledByLoader(callee)) reportFile('read', file)
  })
  observeFs(['readdir'], (dir, callee, [, options]) => {
    if (!isInNodeModules(dir) && counts(dir + path.sep, callee))
      reportListing(dir, Object(options).recursive === true)
  })

  // A write may go on after its call has returned, so it counts as over once the file has stayed as it is for a while.
  const writing = new Map<string, string | undefined>()
  function finishWrites(isExit = false): void {
    for (const [file, before] of writing) {
      const stamp = stampOf(stat(file))
      writing.set(file, stamp)
      if (stamp !== before && !isExit) continue
      writing.delete(file)
      report({ type: 'written', file, stamp })
    }
    if (writing.size > 0) setTimeout(finishWrites, TIMES.ownWrite).unref()
  }
  function onWrite(file: string): void {
    if (writing.size === 0) setTimeout(finishWrites, TIMES.ownWrite).unref()
    if (!writing.has(file)) report({ type: 'write', file })
    writing.set(file, undefined)
  }
  observeWrites(onWrite)
  observeFs(['rm', 'unlink', 'rename'], onWrite)
  observe(process, 'emit', ([event]) => event === 'exit' && finishWrites(true))
  observeFs(['mkdir'], (file) => report({ type: 'mkdir', file }))
  observeFs(['watch', 'watchFile'], (file, _, [, options]) => {
    const { persistent, recursive } = Object(options) as fs.WatchOptions
    // Our own watchers are the ones that do not keep the process alive.
    if (persistent !== false) report({ type: recursive ? 'watch-tree' : 'watch', file })
  })
}
