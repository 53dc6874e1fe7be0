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
  | 'global'
  | 'global-export'
  /** The option `restart` names the file. */
  | 'option'
  /** Something that only the host can see. */
  | 'objection'

/** Something that runs once, and so keeps the code that it got. */
export interface Holder {
  kind: HolderKind
  /** From the holding module down to the changed one. */
  chain: ModuleNode[]
  /** For a global, a reader or a thread, its name. For an objection, the host's reason. */
  name?: string
  /** The eviction goes ahead: `onInvalidate` may load the module again for the entry point, or a tool may start afresh. */
  mayLetGo?: boolean
}
