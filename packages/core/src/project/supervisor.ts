import { shared } from '../utils/shared.ts'

/** The way to the command, for a session in a process that the command has started. */
export interface Supervisor {
  /** Names this run of the command. */
  id: string
  /** From now on, a session judges the saves of what this thread loads. */
  claim(): void
  /** Asks for a new process. */
  restart(changed: string[]): void
}

export const getSupervision: () => { supervisor?: Supervisor } = shared('supervisor', () => ({}))
