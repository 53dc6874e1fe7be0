import { consoleLogger, describeError } from '../utils/log.ts'

function absorb(error: unknown): void {
  let isAbsorbed = false
  function listener(reason: unknown): void {
    if (reason === error && !isAbsorbed) {
      isAbsorbed = true
      consoleLogger.error(describeError(error))
    } else if (process.listenerCount('unhandledRejection') === 1) {
      throw reason // as Node does when nobody listens
    }
  }
  process.on('unhandledRejection', listener)
  setImmediate(() => process.off('unhandledRejection', listener))
}

/**
 * When an ES module imports CommonJS that throws, Node 20 rejects the import and then reports the same
 * error as unhandled. One bad save would end the process, so that second report is logged instead.
 * https://github.com/nodejs/node/issues/51603
 */
export function absorbStrayRejection(load: () => void): void {
  try {
    load()
  } catch (error) {
    absorb(error)
    throw error
  }
}
