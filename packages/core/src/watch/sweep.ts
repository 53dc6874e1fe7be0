// A mount in a container may send no events, and any system can lose one. So the entries are also compared with
// the disk in the background, a few at a time.
import { stat } from '../utils/disk.ts'
import { TIMES } from '../utils/times.ts'
import { childrenOf, type Entry } from './entries.ts'

export interface Sweep {
  add(entry: Entry): void
  /** Compares the next few entries. Call it once in each `TIMES.slowPoll`. */
  step(): void
  /** Compares all local entries at once. */
  compareLocal(): void
}

export interface SweepParts {
  /** Whether people edit this path. The others are compared much less often. */
  isLocal(file: string): boolean
  /** Reports the entry if it differs from the disk, and returns whether it did. */
  compare(entry: Entry): boolean
  /** Called once, when changes keep coming with no event. From then on each step compares all local entries. */
  onSilence(file: string): void
}

/** The cost of a step is capped. At this size, 5,000 files and their folders take a little over 4 seconds. */
const LOCAL_PER_STEP = 640
const OTHERS_PER_STEP = 40
/** One lost event is bad luck. This many steps that find one show a disk that loses them. */
const STRIKES = 3

/** A list that is gone through in a circle. */
interface Round {
  /** Each entry, with the `signatureOf` it at the last visit. */
  items: { entry: Entry; signature?: number }[]
  next: number
}

/** A number that changes with a file's content and with a folder's listing. It is much quicker to make than a stamp. */
function signatureOf(file: string): number | undefined {
  const stats = stat(file)
  // File times are coarse, so a young file may change again and keep them.
  if (!stats || Math.abs(Date.now() - stats.ctimeMs) < TIMES.youngFile) return undefined
  return stats.ctimeMs + stats.mtimeMs + stats.ino
}

function wasHeardSince(start: Entry, time: number): boolean {
  for (let entry: Entry | undefined = start; entry; entry = entry.parent)
    if ((entry.heardAt ?? 0) > time) return true
  return false
}

export function createSweep({ isLocal, compare, onSilence }: SweepParts): Sweep {
  const local: Round = { items: [], next: 0 }
  const others: Round = { items: [], next: 0 }
  /** What the last step has found, and when. Its event may only have been on the way then. */
  let found: Entry[] = []
  let foundAt = 0
  let strikes = 0

  /** Returns the entries that differ. A missing one takes no call, since its folder shows when it appears. */
  function advance(round: Round, count: number, deadline: number): Entry[] {
    const items = (round.items = round.items.filter(({ entry }) => !entry.isRemoved))
    const changed: Entry[] = []
    for (let visits = 0; visits < items.length && count > 0; visits++) {
      const item = items[(round.next = (round.next + 1) % items.length)]!
      const { entry } = item
      if (!entry.stamp) continue
      const signature = signatureOf(entry.path)
      if (signature === undefined || signature !== item.signature)
        changed.push(...[entry, ...childrenOf(entry).filter((child) => !child.stamp)].filter(compare))
      item.signature = signature
      if (--count % 16 === 0 && performance.now() > deadline) break
    }
    return changed
  }

  function compareLocal(): void {
    advance(local, local.items.length, Infinity)
  }

  return {
    compareLocal,
    add: (entry) => void (isLocal(entry.path) ? local : others).items.push({ entry }),
    step() {
      const lost = found.find((entry) => !wasHeardSince(entry, foundAt - TIMES.slowPoll))
      if (lost && ++strikes === STRIKES) onSilence(lost.path)
      foundAt = Date.now()
      const deadline = performance.now() + (strikes < STRIKES ? TIMES.slice : TIMES.pollSlice)
      found = advance(local, strikes < STRIKES ? LOCAL_PER_STEP : local.items.length, deadline)
      const foundElsewhere = advance(others, OTHERS_PER_STEP, deadline)
      // The change may be one part of a checkout, whose other parts belong in the same batch.
      if (found.length + foundElsewhere.length > 0) compareLocal()
    },
  }
}
