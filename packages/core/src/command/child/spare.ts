// A spare process waits inside our preload, so no code of the program has run when it becomes the server.
import fs from 'node:fs'
import { precompile } from '../../node/precompile.ts'
import { TIMES } from '../../utils/times.ts'
import { getServing } from '../../node/serving.ts'
import { SPARE_FD, type StartMessage } from '../protocol.ts'

/** Most servers need these, and so does our own code. */
const BUILT_INS = ['cluster', 'crypto', 'dns', 'http', 'stream', 'tls', 'zlib']
const NEWLINE = 0x0a

/** Blocks until each line from the command has arrived. */
function* readMessages(): Generator<unknown, never> {
  for (let buffered = Buffer.alloc(0); ;) {
    const end = buffered.indexOf(NEWLINE)
    if (end !== -1) {
      yield JSON.parse(buffered.toString('utf8', 0, end))
      buffered = buffered.subarray(end + 1)
      continue
    }
    const chunk = Buffer.alloc(2 ** 16)
    const length = fs.readSync(SPARE_FD, chunk)
    // The command has ended. On a normal exit, Node would set the terminal back to how it found it.
    if (length === 0) process.kill(process.pid, 'SIGKILL')
    buffered = Buffer.concat([buffered, chunk.subarray(0, length)])
  }
}

/** Prepares what it can, and blocks until this process is to be the server. */
export function waitAsSpare(): StartMessage {
  const messages = readMessages()
  for (const name of BUILT_INS) process.getBuiltinModule(name)
  precompile(messages.next().value as string[])
  const start = messages.next().value as StartMessage
  fs.closeSync(SPARE_FD)

  const { uptime } = process
  const waited = uptime()
  process.uptime = () => uptime() - waited
  getServing().startEndsAt = Date.now() + TIMES.startLimit
  return start
}
