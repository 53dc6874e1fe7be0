import type { Change, Difference } from '../check/change.ts'
import type { ModuleNode } from '../graph/graph.ts'

export type HolderKind =
  | 'entry-point'
  | 'config'
  /** The changed file is a config for which the host restarts by itself. */
  | 'watched-config'
  /** It runs only at the start, and a restart in the same process does not run it again. */
  | 'start-up'
  | 'host'
  /** A package that a loader uses. It may keep what it has made of a file in a place that no eviction reaches. */
  | 'tool'
  | 'third-party'
  | 'needs-restart'
  | 'env'
  /** A parent process has read the env file, and no restart of ours can work its values out. */
  | 'parent-env'
  /** A library has read the file, and may have cached it. */
  | 'reader'
  /** Another process or thread has used the file. */
  | 'thread'
  /** The same under the command, where each user is of that kind. */
  | 'program'
  | 'global'
  | 'global-export'
  /** The option `restart` names the file. */
  | 'option'
  /** Something that only the host can see. */
  | 'host-reason'

/** Something that runs once, and so keeps the code that it got. */
export interface Holder {
  kind: HolderKind
  /** From the holding module down to the changed one. */
  chain: ModuleNode[]
  /** For a global, a reader or a thread, its name. For the host, its reason. */
  name?: string
  /** The eviction goes ahead: `onInvalidate` may load the module again for the entry point, or a tool may start afresh. */
  mayLetGo?: boolean
}

/** Why a change needs nothing. */
export interface Harmless {
  kind:
    // It is no save. See `own-data.ts`.
    | 'own-write'
    | 'generated'
    | 'output'
    | 'appeared'
    | 'stray-entry'
    | 'ignored'
    | 'temporary'
    // Its user keeps nothing, or sees to it. See `users.ts`.
    | 'repeats'
    | 'used-again'
    | 'scripts'
    | 'run-as-module'
    | 'bundled'
    | 'left-to-host'
    | 'watcher'
    | 'session'
    | 'kept'
    | 'host-restarts'
    | 'unused'
  /** The code that it is about. */
  name?: string
}

export interface Dismissal {
  difference: Difference
  reason: Harmless
}

/** What a change comes to, and why. The log and `require-cache why` both print this. */
export type Verdict =
  | { action: 'none'; reason: Harmless }
  /** The chain leads from the outermost module that runs again down to the file. */
  | { action: 'evict'; chain: ModuleNode[] }
  | { action: 'restart' | 'warn'; holder: Holder; change: Change }
