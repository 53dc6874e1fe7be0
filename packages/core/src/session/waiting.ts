// Most of core is not needed for a server's first page, so the sessions wait for it.
import { guard, type Logger } from '../utils/log.ts'
import { shared } from '../utils/shared.ts'
import type { Open } from './types.ts'

const getState = shared('waiting', () => ({
  open: undefined as Open | undefined,
  loading: undefined as Promise<void> | undefined,
  jobs: [] as ((open: Open) => void)[],
}))

/** Runs the job at once if the rest of core is there, and else in its turn once it is. */
export function whenLoaded(job: (open: Open) => void): void {
  const { open, jobs } = getState()
  if (open) job(open)
  else jobs.push(job)
}

/** For a caller that has imported the rest itself. */
export function stopWaiting(open: Open): void {
  getState().open ??= open
  for (const job of getState().jobs.splice(0)) job(open)
}

export function loadRest(logger: Logger): Promise<void> {
  const step = 'No save will be seen until you restart the server. Setting up'
  return (getState().loading ??= guard(step, logger, async () =>
    stopWaiting(getState().open ?? (await import('./open.ts')).open),
  ))
}
