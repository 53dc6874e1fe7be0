// A journal takes notes from one thread to another, also from a process that hangs or is killed right after.
// It is a file with a line of JSON for each note. Its reader removes the file as it reads, and a writer makes it
// anew. So it never grows, survives a cleaning of the temporary folder, and is not left behind.
import fs from 'node:fs'
import path from 'node:path'
import { uniqueId } from '../node/module-url.ts'
import { getThreadId, isAlive } from '../node/process.ts'
import { openPrivateDir, remove } from '../project/mailbox.ts'
import { attempt, stat, unrecorded } from '../utils/disk.ts'
import { observeExit } from '../utils/observe.ts'
import { TIMES } from '../utils/times.ts'
import type { Entry, Sink } from './notes.ts'

export interface Journal {
  file: string
  /** The thread that reads it. */
  owner: string
}

export interface JournalReader {
  /** Hands on the entries that are new. That also happens by itself. */
  read(): void
  close(): void
}

/** In the temporary folder, or else in a cache folder of the project. Nothing if neither can be written to. */
export function findScratchDir(): string | undefined {
  const canWrite = (dir: string): boolean | undefined =>
    unrecorded(() => {
      fs.accessSync(dir, fs.constants.W_OK)
      return fs.statSync(dir).isDirectory()
    })
  const temporary = openPrivateDir()
  if (temporary) return temporary
  const cache = path.resolve('node_modules/.cache')
  unrecorded(() => fs.mkdirSync(cache, { recursive: true }))
  return canWrite(cache) ? cache : undefined
}

export function createJournal(dir: string): Journal {
  return { file: path.join(dir, `${process.pid}-require-cache-${uniqueId()}.jsonl`), owner: getThreadId() }
}

export function removeJournal({ file }: Journal): void {
  remove(file)
}

export function openWriter({ file, owner }: Journal): Sink {
  // The program may replace these.
  const { openSync, writeFileSync, fstatSync, closeSync, mkdirSync, rmSync } = fs
  const { nextTick } = process
  let descriptor: number | undefined
  let pending = ''

  function append(text: string): void {
    if (descriptor === undefined) {
      // A daemon that the program has started may outlive the reader.
      if (!isAlive(parseInt(owner))) return
      mkdirSync(path.dirname(file), { recursive: true, mode: 0o700 })
      descriptor = openSync(file, 'a', 0o600)
    }
    writeFileSync(descriptor, text)
    if (fstatSync(descriptor).nlink > 0) return
    // The reader has taken the file, and may have read it before this write. A note that comes twice does no harm.
    closeSync(descriptor)
    descriptor = undefined
    append(text)
  }

  function flush(): void {
    if (pending) unrecorded(() => append(pending))
    pending = ''
  }

  observeExit(() => (isAlive(parseInt(owner)) ? flush() : unrecorded(() => rmSync(file, { force: true }))))
  return (entry, canWait) => {
    if (canWait && !pending) nextTick(flush)
    pending += `${JSON.stringify(entry)}\n`
    if (!canWait) flush()
  }
}

function takeText(file: string): string | undefined {
  const descriptor = fs.openSync(file, 'r')
  try {
    fs.unlinkSync(file)
    return fs.readFileSync(descriptor, 'utf8')
  } finally {
    fs.closeSync(descriptor)
  }
}

export function openReader<T>(journal: Journal, onEntry: (entry: Entry<T>) => void): JournalReader {
  function read(): void {
    const text = stat(journal.file) && unrecorded(() => takeText(journal.file))
    for (const line of text?.split('\n') ?? []) {
      // A line may have been cut short, and then its writer sends it again.
      const entry = line && attempt(() => JSON.parse(line) as Entry<T>)
      if (entry) onEntry(entry)
    }
  }
  const timer = setInterval(read, TIMES.quickPoll).unref()
  return {
    read,
    close() {
      clearInterval(timer)
      read()
    },
  }
}
