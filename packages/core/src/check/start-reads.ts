// A tool reads its settings as the server starts, and may never look at them again.
import { getStartReads } from '../record/reads.ts'
import { isFollowed, isHost } from '../project/host.ts'
import { stat } from '../utils/disk.ts'
import { isSameContent, takeSnapshot } from '../utils/snapshot.ts'
import { TIMES } from '../utils/times.ts'
import type { Change } from './change.ts'
import type { Inputs } from './inputs.ts'

/** A tool that watches such a file reads it again soon after a save. Only one that does not needs a restart. */
export function followStartRead(inputs: Inputs, file: string): void {
  function check(): Change | undefined {
    const read = getStartReads().get(file)
    if (!read || isHost(read.reader) || !isFollowed(file)) return undefined
    const now = takeSnapshot(file)
    if (isSameContent(read.snapshot, now)) return void (read.snapshot = now)
    const timeLeft = (stat(file)?.ctimeMs ?? 0) + TIMES.reread - Date.now()
    if (timeLeft <= 0 || timeLeft > TIMES.reread)
      return { path: file, files: [], readBy: read.reader, accept: () => (read.snapshot = now) }
    setTimeout(() => inputs.watcher.touch(file), timeLeft + 1).unref()
    return undefined
  }
  inputs.muchLater(() => inputs.add(`start ${file}`, { paths: [file], check }))
}
