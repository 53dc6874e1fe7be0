import fs from 'node:fs'
import { StringDecoder } from 'node:string_decoder'
import { attempt } from '../../utils/disk.ts'
import { TIMES } from '../../utils/times.ts'
import type { JournalEntry } from '../protocol.ts'

export interface Journal {
  /** Hands on the entries that are new. That also happens by itself. */
  read(): void
  close(): void
}

export function followJournal(file: string, onEntry: (entry: JournalEntry) => void): Journal {
  const descriptor = fs.openSync(file, 'r')
  const decoder = new StringDecoder()
  const chunk = Buffer.alloc(2 ** 16)
  let rest = ''
  let isClosed = false
  let soon: NodeJS.Timeout | undefined

  function read(): void {
    soon = undefined
    if (isClosed) return
    for (let length; (length = fs.readSync(descriptor, chunk)) > 0;)
      rest += decoder.write(chunk.subarray(0, length))
    const lines = rest.split('\n')
    rest = lines.pop()!
    // A full disk may have cut a line short.
    for (const entry of lines.map((line) => attempt(() => JSON.parse(line) as JournalEntry)))
      if (entry) onEntry(entry)
  }

  const watcher = attempt(() => fs.watch(file, { persistent: false }, () => (soon ??= setTimeout(read, 1))))
  watcher?.on('error', () => {})
  // This also keeps the command alive while no program runs.
  const timer = setInterval(read, watcher ? TIMES.slowPoll : TIMES.slice)
  return {
    read,
    close() {
      read()
      isClosed = true
      watcher?.close()
      clearInterval(timer)
      fs.closeSync(descriptor)
      fs.rmSync(file, { force: true })
    },
  }
}
