import path from 'node:path'
import type { ModuleNode } from '../graph/graph.ts'
import { explainRestart } from '../graph/report.ts'
import type { Change } from '../check/change.ts'
import { readManifest, namesIn } from '../packages/manifest.ts'
import { findOriginal } from '../project/originals.ts'
import type { Holder } from '../plan/verdict.ts'
import type { RestartReason } from '../plan/reasons.ts'
import { stat } from '../utils/disk.ts'
import { shortPath } from '../utils/log.ts'
import { installedPackageOf, isInNodeModules } from '../utils/paths.ts'

/** The saved file, where the change is that of a folder or a link, or a tool has made it. */
function fileOf({ path: changed, files, differences, source }: Change): string {
  return source ?? differences?.[0]?.path ?? (stat(changed)?.isDirectory() && files[0] ? files[0] : changed)
}

const nameChange = (change: Change): string => shortPath(fileOf(change))

function nameAll(names: string[]): string {
  const { size } = new Set(names)
  return names[0]! + (size > 1 ? ` and ${size - 1} more` : '')
}

/** Such as `a.js changed`, or `a.js and 2 more deleted`. */
function describeChanges(changes: Change[]): string {
  const verbs = new Set(
    changes.map((change) => {
      if (!stat(change.source ?? change.differences?.[0]?.path ?? change.path) && !change.isForced)
        return 'deleted'
      return change.isAdded && !change.source ? 'added' : 'changed'
    }),
  )
  return `${nameAll(changes.map(nameChange))} ${verbs.size === 1 ? [...verbs][0] : 'changed'}`
}

export function describeSuccess(changed: Change[] | string[], count: number, ms: number): string {
  const changes = changed.map((item) => (typeof item === 'string' ? { path: item, files: [] } : item))
  const cause = changes.length > 0 ? describeChanges(changes) : 'refreshed'
  return `${cause}: evicted ${count} ${count === 1 ? 'module' : 'modules'} in ${ms.toFixed(1)} ms`
}

/** The chain as the user knows it: from their own config on, and with no temporary copy of that. */
function listFiles(chain: ModuleNode[]): string[] {
  // Node requires the files of `--require` in this name.
  const files = chain
    .filter(({ file }) => file !== 'internal/preload')
    .map(({ file, request }) => {
      const isCopy = file !== chain.at(-1)!.file && path.isAbsolute(file) && !stat(file)
      return request?.specifier ?? (isCopy ? (findOriginal(file) ?? file) : file)
    })
  const firstOwn = files.slice(0, -1).findIndex((file) => !isInNodeModules(file))
  return [...new Set(files.slice(Math.max(0, firstOwn)))]
}

/** A library by its package, and a config by its own name. */
export function nameCode(file: string): string {
  if (!path.isAbsolute(file)) return file
  const own = stat(file) ? file : (findOriginal(file) ?? file)
  const installed = installedPackageOf(own)
  return installed ? String(readManifest(installed)?.name ?? path.basename(installed)) : shortPath(own)
}

export function listChain(chain: ModuleNode[]): string[] {
  return listFiles(chain).map((file) => (path.isAbsolute(file) ? shortPath(file) : file))
}

/** Worded to follow "since". The chain is left to `require-cache why`. */
export function describeHolder({ kind, chain, name }: Holder): string {
  const files = listFiles(chain)
  const names = files.map((file, index) =>
    index === 0 && files.length > 1 ? nameCode(file) : shortPath(file),
  )
  const isEntry = kind === 'entry-point' && files[0] === chain[0]!.file
  if (kind === 'host-reason') return name ?? ''
  if (kind === 'option') return 'it is in the option `restart`'
  if (kind === 'program') return ''
  if (kind === 'thread')
    return `${name ? nameCode(name) : 'the program'} has used it in another process or thread`
  if (kind === 'reader') return `${nameCode(name!)} has read it, and may have cached it`
  if (kind === 'parent-env')
    return 'a parent process has read it, and there is no telling what that makes of the new values'
  if (kind === 'env') return 'its values were read at the start'
  if (kind === 'global') return `${name} keeps an instance that was made from ${names[0]}`
  if (kind === 'global-export') return `${name} keeps an export of ${names[0]}`
  if (kind === 'needs-restart') return explainRestart(chain[0]!.file)
  if (names.length > 1) return `${isEntry ? 'the entry point ' : ''}${names[0]} keeps the old version`
  if (kind === 'host') return 'it is part of the dev server'
  return isEntry ? 'it is the entry point' : 'it runs only at the start'
}

/** The process's own command line may lack what a script has put before it, such as a variable. So none is made up. */
function describeRunAdvice(): string {
  const { npm_lifecycle_event: name = '', npm_package_json: manifest } = process.env
  const isScript = manifest && namesIn(readManifest(path.dirname(manifest)), 'scripts').includes(name)
  return isScript
    ? `start it with \`require-cache run ${name}\``
    : 'put `require-cache run` in front of your command'
}

function describeRemedy({ kind, chain }: Holder): string {
  const command = `To have the server restart by itself, ${describeRunAdvice()}.`
  if (kind.startsWith('global'))
    return `To reload it instead, delete that global in a \`hot().dispose\` handler. ${command}`
  if (kind === 'third-party')
    return `To reload it instead, add ${shortPath(installedPackageOf(chain[0]!.file) ?? '')} to \`watch\`.`
  const isAppEntry = kind === 'entry-point' && chain.length > 1 && !isInNodeModules(chain[0]!.file)
  return isAppEntry ? `To reload it instead, import it on each use. ${command}` : command
}

export function describeStale(reasons: RestartReason[]): string {
  const sorted = reasons.toSorted((a, b) => Number(Boolean(a.waitsFor)) - Number(Boolean(b.waitsFor)))
  const { holder, waitsFor } = sorted[0]!
  const files = nameAll(sorted.map(({ change }) => nameChange(change)))
  const remedy = describeRemedy(holder)
  if (holder.kind === 'tool') {
    const tool = nameCode(holder.chain[0]!.file)
    return `${files} changed: building again, but it needs a restart if ${tool} has kept the old code. ${remedy}`
  }
  const cause = waitsFor ? `, as ${nameChange(waitsFor)} does` : ''
  // Vite restarts by itself for an env file, and says so, but keeps `process.env` as it is.
  const effect = holder.kind.endsWith('env')
    ? 'The old values stay in use until you stop and start the server, even if it says that it has restarted.'
    : 'The old code stays in use until then.'
  const chain = listChain(holder.chain)
  const via = chain.length > 1 ? ` (${chain.join(' -> ')})` : ''
  return `${files} needs a restart${cause}: ${describeHolder(holder)}${via}. ${effect} ${remedy}`
}

/** The one line that the command prints at its start, and a plugin once its dev server is up. */
export function describeStart({
  canRestart,
  isOptedOut,
}: {
  canRestart: boolean
  isOptedOut?: boolean
}): string {
  if (canRestart)
    return 'Watching for changes. If a save needs a new process, the server starts again by itself.'
  const advice = isOptedOut ? '' : ` To change that, ${describeRunAdvice()}.`
  return `Watching for changes. require-cache cannot restart this process, so some saves only get a warning.${advice}`
}

export function describeLoop(file: string, restarts: number): string {
  return `${shortPath(file)} needs a restart, but it has changed right after each of the last ${restarts} restarts. If the server writes it, add it to \`keep\` or take it out of \`restart\`.`
}

export function describeRestarting({ change, holder }: RestartReason): string {
  const reason = describeHolder(holder)
  return `${describeChanges([change])}: restarting${reason && `, since ${reason}`}`
}

/** Follows the first restart. @param option The one that this set-up has for a file that should take none. */
export function describeWhy(option: 'keep' | '--ignore'): string {
  return `\`require-cache why\` lists each file that does this, and the reason. To leave one out, name it in \`${option}\`.`
}
