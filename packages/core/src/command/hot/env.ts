// A module that runs again must not find its own writes to `process.env` there, or `??=` would keep the old value.
// A write belongs to the CommonJS module that was loading then. For any other, the writer is not known.
import { Module } from '../../node/internals.ts'
import { withoutVersion } from '../../node/module-url.ts'
import { isInNodeModules } from '../../utils/paths.ts'
import { diffEnv, swapEnv } from '../spare/surroundings.ts'

export interface Env {
  /** A key that has been written by no module that is known. */
  findUnowned(): string | undefined
  /** Takes back what these files have written. */
  undo(files: Set<string>): EnvUndo
}

export interface EnvUndo {
  /** A key that is not as it was before the writes were taken back. */
  findDifference(): string | undefined
  redo(): void
}

export function trackEnv(): Env {
  let last = { ...process.env }
  let writes: { owner: string | undefined; key: string; before: string | null }[] = []
  const running: string[] = []

  function noteWrites(): void {
    const changed = Object.keys(diffEnv(last))
    for (const key of changed) writes.push({ owner: running.at(-1), key, before: last[key] ?? null })
    if (changed.length > 0) last = { ...process.env }
  }

  const { load } = Module.prototype
  Module.prototype.load = function (file) {
    // A look at the environment takes time, so a package counts as one with all that it loads.
    if (isInNodeModules(file) && isInNodeModules(running.at(-1) ?? '')) return load.call(this, file)
    noteWrites()
    running.push(withoutVersion(file))
    try {
      load.call(this, file)
    } finally {
      noteWrites()
      running.pop()
    }
  }

  return {
    findUnowned() {
      noteWrites()
      return writes.find(({ owner }) => owner === undefined)?.key
    },
    undo(files) {
      const before = { ...process.env }
      const undone = writes.filter(({ owner }) => files.has(owner!))
      // Where a module that stays has written later, its value stands.
      const isLast = (key: string): boolean => undone.includes(writes.findLast((write) => write.key === key)!)
      const first = undone.filter(({ key }) => isLast(key)).toReversed()
      const values = swapEnv(Object.fromEntries(first.map((write) => [write.key, write.before])))
      writes = writes.filter((write) => !undone.includes(write))
      last = { ...process.env }
      return {
        findDifference: () => Object.keys(diffEnv(before))[0],
        redo() {
          swapEnv(values)
          writes.unshift(...undone)
          last = { ...process.env }
        },
      }
    },
  }
}
