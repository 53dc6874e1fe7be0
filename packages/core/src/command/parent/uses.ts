// Who in a run has used a file or a path, and so who has to deal with its change.
import type { Change } from '../../check/change.ts'
import type { Inputs } from '../../check/inputs.ts'
import { isAlive } from '../../node/process.ts'
import { stat } from '../../utils/disk.ts'
import { TIMES } from '../../utils/times.ts'
import type { Doings, Thread } from './doings.ts'

export interface Use {
  /** For each thread: whether a session there would know of it. */
  users: Map<Thread, boolean>
  /** When it was last used. */
  at: number
}

/** What the inputs of all runs share. */
export interface Following {
  inputs: Inputs
  /** Those of the present run. */
  doings: Doings
  /** The program has ended, and waits for a save. */
  hasEnded: boolean
  isIgnored(file: string): boolean
  /** Gives a change to this file, unless the sessions in the program will see to it. */
  judge(file: string, use: Use): Change | undefined
}

export function isLeftToSessions(file: string, { users, at }: Use): boolean {
  const savedAt = stat(file)?.ctimeMs ?? Date.now()
  // A session cannot see a save that came between the load and its own opening.
  const willSee = ({ hasSession, openedAt = Infinity }: Thread): boolean =>
    Boolean(hasSession) &&
    (openedAt <= at || savedAt > openedAt + TIMES.clockSlack || savedAt < at - TIMES.clockSlack)
  const sessions = [...users].flatMap(([thread, isKnown]) => (isKnown && willSee(thread) ? [thread] : []))
  // A dev server has helpers that load the app for a moment, as Next has for static paths.
  const isFinishedHelper = ({ pid, ancestors }: Thread): boolean =>
    sessions.some((session) => ancestors.includes(session.pid)) && !isAlive(pid)
  return [...users.keys()].every((thread) => sessions.includes(thread) || isFinishedHelper(thread))
}
