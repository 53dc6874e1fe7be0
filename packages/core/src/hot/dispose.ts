import { getOrCreate } from '../utils/collections.ts'
import { consoleLogger, describeError, shortPath, toError } from '../utils/log.ts'
import { shared } from '../utils/shared.ts'
import { TIMES } from '../utils/times.ts'

export type DisposeHandler = () => unknown

export interface HotRecord {
  data: Record<string, unknown>
  handlers: DisposeHandler[]
  /** The CommonJS instance that the handlers belong to. */
  instance?: WeakSet<object>
}

const getRecords = shared('hot', () => new Map<string, HotRecord>())

export function getHotRecord(file: string): HotRecord {
  return getOrCreate(getRecords(), file, () => ({ data: {}, handlers: [] }))
}

export function listHotFiles(): string[] {
  return [...getRecords().keys()]
}

export function hasHandlers(file: string): boolean {
  return Boolean(getRecords().get(file)?.handlers.length)
}

async function run(handler: DisposeHandler, file: string): Promise<Error[]> {
  let timer: NodeJS.Timeout | undefined
  const limit = new Promise((_, reject) => {
    const message = `A dispose handler of ${shortPath(file)} did not finish in ${TIMES.disposeLimit} ms`
    timer = setTimeout(() => reject(new Error(message)), TIMES.disposeLimit)
  })
  try {
    await Promise.race([handler(), limit])
    return []
  } catch (error) {
    return [toError(error)]
  } finally {
    clearTimeout(timer)
  }
}

/** Starts the handlers of `files` in that order, without waiting for one before the next. */
export async function dispose(files: string[]): Promise<Error[]> {
  const runs = files.filter(hasHandlers).flatMap((file) =>
    getHotRecord(file)
      .handlers.splice(0)
      .map((handler) => run(handler, file)),
  )
  return (await Promise.all(runs)).flat()
}

/** For an instance that left the cache with no eviction: it threw, or another tool deleted it. */
export function disposeUnasked(file: string): void {
  void dispose([file]).then((errors) => errors.forEach((error) => consoleLogger.error(describeError(error))))
}
