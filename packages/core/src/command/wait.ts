import { consoleLogger } from '../utils/log.ts'
import { isSameContent, takeSnapshot } from '../utils/snapshot.ts'
import { resolvePolling } from '../watch/polling.ts'
import { createWatcher } from '../watch/watcher.ts'

/**
 * While no server runs: calls `listener` once, when one of the files is written or appears.
 * @returns A function that ends the wait.
 */
export function waitForChange(files: Iterable<string>, listener: () => void): () => void {
  const snapshots = new Map([...files].map((file) => [file, takeSnapshot(file)]))
  // The watcher alone would let the process end.
  const keepAlive = setInterval(() => {}, 2 ** 30)
  const watcher = createWatcher((touched) => {
    if (touched.every((file) => isSameContent(snapshots.get(file)!, takeSnapshot(file)))) return
    cancel()
    listener()
  }, consoleLogger)
  function cancel(): void {
    clearInterval(keepAlive)
    watcher.close()
  }
  const pollMs = resolvePolling()
  if (pollMs) watcher.pollEverything(pollMs)
  for (const file of snapshots.keys()) {
    watcher.add(file)
    void watcher.touch(file)
  }
  return cancel
}
