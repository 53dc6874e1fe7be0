// A spare waits inside its preload, so that Node goes on with the user's own preloads and entry point as usual.
import fs from 'node:fs'
import { SPARE_FD, type Turn } from '../protocol.ts'

/** Tells the command which package is at fault, and ends at once: no handler of a library may run or print. */
export function giveUp(file: string): never {
  try {
    fs.writeSync(SPARE_FD, file)
  } finally {
    process.kill(process.pid, 'SIGKILL')
  }
  throw new Error('The process has outlived SIGKILL')
}

export function waitForTurn(): Turn {
  const chunks: Buffer[] = []
  while (chunks.at(-1)?.at(-1) !== 0x0a) {
    const chunk = Buffer.alloc(2 ** 16)
    const length = fs.readSync(SPARE_FD, chunk)
    // The command has ended.
    if (length === 0) giveUp('')
    chunks.push(chunk.subarray(0, length))
  }
  const { uptime } = process
  const waited = uptime()
  process.uptime = () => uptime() - waited
  return JSON.parse(Buffer.concat(chunks).toString()) as Turn
}
