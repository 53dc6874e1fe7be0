import { shared } from '../utils/shared.ts'

/** The way to the command, for a session in a process that the command has started. */
export interface Supervisor {
  /** Names this run of the command. */
  id: string
  /** The program has run before. */
  isRestart: boolean
  /** From now on, a session judges the saves of what this thread loads. */
  claim(): void
  /** Whether the file was read before that, so that the command judges its saves. */
  holds(file: string): boolean
  /** Tells of a folder that a bundler watches. */
  watches(dir: string): void
  /** Tells of a file that a start which fails may be waiting for. */
  mention(file: string): void
  /** Asks for a new process. The command logs the line, unless it is already taking one for the same save. */
  restart(changed: string[], line: string): void
}

export const getSupervision: () => { supervisor?: Supervisor } = shared('supervisor', () => ({}))
