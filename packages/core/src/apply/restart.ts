// A restart waits until the disk is quiet, and is called off if it would fail or loop.
import { setTimeout as sleep } from 'node:timers/promises'
import type { Inputs } from '../check/inputs.ts'
import { findSyntaxError } from '../check/syntax-error.ts'
import { getHosts, type Host, type Restart } from '../project/host.ts'
import { getMemory, leaveMemory, type Memory } from '../project/memory.ts'
import { getSupervision } from '../project/supervisor.ts'
import type { RestartReason } from '../plan/reasons.ts'
import { guard, shortPath } from '../utils/log.ts'
import { isInNodeModules } from '../utils/paths.ts'
import { shared } from '../utils/shared.ts'
import { type Snapshot, takeSnapshot } from '../utils/snapshot.ts'
import { TIMES } from '../utils/times.ts'
import { planRestart } from '../plan/restarts.ts'
import { describeLoop, describeRestarting, describeWhy } from './messages.ts'
import { createReplacement, mayReplaceProcess } from './handover.ts'

/** A reason for a restart or a warning. Once modules are evicted for it, it is final: the inputs no longer show it. */
export type Due = RestartReason & { isFinal: boolean; since: number; idleSince: number }

const readIdleTime = (): number => performance.eventLoopUtilization().idle

export function toDue(reason: RestartReason, isFinal: boolean): Due {
  return { ...reason, isFinal, since: performance.now(), idleSince: readIdleTime() }
}

interface Restarts {
  /** The reasons for the next restart, by changed path. */
  due: Map<string, Due>
  timer?: NodeJS.Timeout
  /** When the newest session began. */
  startedAt: number
  /** When a loop was first suspected. */
  suspectedAt?: number
  /** The last file that did not parse. */
  refused?: Snapshot
  /** Set while a restart that is due waits for the tabs and the parser. */
  preparing?: { isNewProcess: boolean }
  /** A new process has been asked for. */
  isLeaving?: boolean
  inputs?: Inputs
  /** The changed paths that still need something. A save may be undone, or a tool may use the file again. */
  listOpen?(): string[]
  onUndone?(): void
}

export const getRestarts: () => Restarts = shared('restarts', () => ({ due: new Map(), startedAt: 0 }))

const isUnderCommand = (): boolean =>
  getSupervision().supervisor !== undefined || getHosts().some((host) => host.isCommand)

/**
 * Gives a host the way to a new process, if there is one.
 * @param closeServer Set for a plugin, whose process may be ours to replace.
 */
export function addRestart(host: Host, closeServer: (() => unknown) | undefined): void {
  const { supervisor } = getSupervision()
  const askCommand: Restart = (changed, announce) =>
    announce((line) => {
      leaveMemory()
      supervisor!.restart(changed, line)
    })
  if (supervisor) host.restart ??= askCommand
  else if (host.project.options.restart === false) host.restart = undefined
  else if (closeServer && mayReplaceProcess()) host.restart ??= createReplacement(closeServer)
}

function restartHosts(reason: RestartReason, changed: string[], streak: Memory['streak']): void {
  const { logger, restart } = reason.restarter!
  let isAnnounced = false
  function announce(log = logger.info): void {
    if (isAnnounced) return
    isAnnounced = true
    // The command says this by itself.
    const isFirst = !getMemory().streak && !isUnderCommand()
    getMemory().streak = streak
    getRestarts().isLeaving ||= Boolean(restart)
    log(describeRestarting(reason))
    if (isFirst) log(describeWhy('keep'))
  }
  if (restart) return void guard('The restart', logger, () => restart(changed, announce))

  // There is no telling which of several servers in this process holds the file, so all restart.
  const hosts = getHosts().filter((host) => host.restartInPlace)
  for (const run of new Set(hosts.map((host) => host.restartInPlace!)))
    void guard('The restart', logger, () => run(changed, announce))
  const warning = `${shortPath(changed[0]!)} needs a restart, and the dev server has not made one. Restart it yourself.`
  setTimeout(() => getHosts().includes(hosts.at(-1)!) && logger.warn(warning), TIMES.restartLimit).unref()
}

/** A build may change thousands of files, and each takes a process to parse. */
const MAX_PARSED = 5

/** Only under a plugin. A second save of the same text goes ahead, since a loader may know more syntax than Node. */
async function findTypo(changed: string[], host: Host): Promise<string | undefined> {
  const state = getRestarts()
  for (const file of host.isCommand ? [] : changed.slice(0, MAX_PARSED)) {
    const { hash, stamp } = takeSnapshot(file)
    const { refused } = state
    if (hash && refused?.hash === hash && refused.stamp !== stamp) continue
    const typo = findSyntaxError(file) ?? (await host.findSyntaxError?.(file))
    if (!typo) continue
    state.refused = { hash, stamp }
    return typo
  }
  return undefined
}

async function restartIfSound(
  reason: RestartReason,
  changed: string[],
  streak: Memory['streak'],
): Promise<void> {
  const state = getRestarts()
  const host = reason.restarter!
  const own = (state.preparing = { isNewProcess: Boolean(host.restart) })
  try {
    await host.whenTabsHaveLoaded?.()
    const typo = await findTypo(changed, host)
    // A later save has come meanwhile, and takes its own turn.
    if (state.preparing !== own) return
    if (typo) host.logger.warn(`Syntax error in ${typo}. The old code stays in use until the next save.`)
    else restartHosts(reason, changed, streak)
  } finally {
    if (state.preparing === own) state.preparing = undefined
  }
}

function restartIfDue(heardAt: number): void {
  const state = getRestarts()
  const outdated = new Set(state.listOpen!())
  const reasons = [...state.due.values()].filter(
    ({ change, isFinal }) => isFinal || outdated.has(change.path),
  )
  state.due.clear()
  // A new process covers what a restart in place would.
  const reason = reasons.find(({ restarter }) => restarter?.restart) ?? reasons[0]
  if (!reason) return state.onUndone!()
  const { logger } = reason.restarter!
  const changed = [...new Set([reason, ...reasons].map(({ change }) => change.path))]
  const { startedAt, suspectedAt, inputs } = state
  const next = planRestart(changed, {
    startedAt,
    heardAt,
    suspectedAt,
    spawns: inputs!.activity.spawns,
    streak: getMemory().streak,
  })
  if (next.action === 'restart')
    return void guard('The restart', logger, () => restartIfSound(reason, changed, next.streak))
  if (next.action === 'missing')
    return logger.warn(
      `${shortPath(next.file)} has gone. The server keeps the old code, and restarts once it is back.`,
    )
  state.suspectedAt = Date.now()
  if (next.action === 'loop') return logger.warn(describeLoop(reason.change.path, next.streak.count - 1))
  for (const item of reasons) state.due.set(item.change.path, item)
  state.timer = setTimeout(restartIfDue, TIMES.loopWindow, heardAt).unref()
}

/**
 * A tool that watches the file gets a moment to use it again, after which the change is no longer listed. What a
 * config has imported by itself, no tool will.
 */
export function mayComeBack({ change, holder: { kind, chain } }: RestartReason): boolean {
  const isThroughTool = chain.slice(1, -1).some(({ file }) => isInNodeModules(file))
  const mayReload =
    kind === 'config'
      ? isThroughTool
      : /^(?:reader|thread|program|tool|start-up|entry-point|host)$/.test(kind)
  return Boolean(change.isWatched) && mayReload
}

/** The time in which this thread is busy does not count, since the tool may be what keeps it so. */
export function timeLeftForTools(due: Due): number {
  if (!mayComeBack(due) || due.isFinal) return 0
  return Math.min(due.idleSince + TIMES.reread - readIdleTime(), due.since + TIMES.build - performance.now())
}

/** @param isFinal The restart has to follow even if the change is undone in the meantime. */
export function requestRestart(reason: RestartReason, isFinal: boolean): void {
  const state = getRestarts()
  const requestedAt = performance.now()
  const heardAt = Date.now()
  const { path: file } = reason.change
  state.due.set(file, toDue(reason, isFinal || Boolean(state.due.get(file)?.isFinal)))
  const saveQuiet = isUnderCommand() ? TIMES.commandQuiet : TIMES.restartQuiet

  function wait(): void {
    const needed = [...state.due.keys()].some(isInNodeModules) ? TIMES.installQuiet : saveQuiet
    const forTools = Math.min(...[...state.due.values()].map(timeLeftForTools))
    const rest = Math.max(needed - state.inputs!.watcher.quietMs(), forTools)
    if (rest <= 0 || performance.now() - requestedAt > TIMES.restartLimit) restartIfDue(heardAt)
    else state.timer = setTimeout(wait, rest).unref()
  }
  clearTimeout(state.timer)
  state.timer = setTimeout(wait, Math.max(0, saveQuiet - state.inputs!.watcher.quietMs())).unref()
}

function cancel(): void {
  clearTimeout(getRestarts().timer)
  getRestarts().due.clear()
  getRestarts().preparing = undefined
}

/**
 * For a host that is about to restart in place, which covers all that was requested for its project. It would race
 * a new process for the port, so where one is due, this resolves only if that is called off.
 */
export async function coverRestarts({ project }: Host): Promise<void> {
  const state = getRestarts()
  while (
    state.isLeaving ||
    state.preparing?.isNewProcess ||
    [...state.due.values()].some(({ restarter }) => restarter?.restart)
  )
    await sleep(TIMES.quickPoll, undefined, { ref: false })
  if (
    getHosts().every((host) => !host.restart && (!host.restartInPlace || host.project.root === project.root))
  )
    cancel()
}

/** For the start of a session. */
export function noteStart(): void {
  Object.assign(getRestarts(), { startedAt: Date.now(), suspectedAt: undefined })
}

/** Returns the way to end it, for when the last session closes. */
export function openRestarts(parts: Pick<Restarts, 'inputs' | 'listOpen' | 'onUndone'>): () => void {
  Object.assign(getRestarts(), parts)
  return cancel
}
