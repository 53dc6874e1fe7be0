import { shared } from '../utils/shared.ts'

/** The way to the command, for a session in a process that the command has started. */
export interface Supervisor {
  /** The process that the user has started. */
  pid: number
  /** The program has run before. */
  isRestart: boolean
  /** Tells of a file that a start which fails may be waiting for. */
  mention(file: string): void
  /** Asks for a new process. The command logs the line, unless it is already taking one for the same save. */
  restart(changed: string[], line: string): void
}

export const getSupervision: () => { supervisor?: Supervisor } = shared('supervisor', () => ({}))
