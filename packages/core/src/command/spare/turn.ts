// A spare waits inside its preload, so that Node goes on with the user's own preloads and entry point as usual.
import fs from 'node:fs'
import { getServing } from '../../node/serving.ts'
import { TIMES } from '../../utils/times.ts'
import { SPARE_FD, type Turn } from '../protocol.ts'

/** Ends at once: no handler of a library may run or print. */
export function vanish(): never {
  process.kill(process.pid, 'SIGKILL')
  throw new Error('The process has outlived SIGKILL')
}

export function waitForTurn(): Turn {
  const chunks: Buffer[] = []
  while (chunks.at(-1)?.at(-1) !== 0x0a) {
    const chunk = Buffer.alloc(2 ** 16)
    const length = fs.readSync(SPARE_FD, chunk)
    // The command has ended.
    if (length === 0) vanish()
    chunks.push(chunk.subarray(0, length))
  }
  fs.closeSync(SPARE_FD)
  const { uptime } = process
  const waited = uptime()
  process.uptime = () => uptime() - waited
  getServing().startEndsAt = Date.now() + TIMES.startLimit
  return JSON.parse(Buffer.concat(chunks).toString()) as Turn
}
