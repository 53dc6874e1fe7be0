import { explainRestart, type Report } from '../graph/report.ts'
import type { Holder } from '../reload/holders.ts'
import { describeChain } from '../reload/outcome.ts'
import type { Why } from '../reload/plan.ts'
import { shortPath } from '../utils/log.ts'
import { installedPackageOf } from '../utils/paths.ts'

function nameFiles(files: string[]): string {
  const { size } = new Set(files)
  return shortPath(files[0]!) + (size > 1 ? ` and ${size - 1} more` : '')
}

export function describeSuccess(changed: string[], { evicted }: Report, ms: number): string {
  const cause = changed.length > 0 ? `${nameFiles(changed)} changed` : 'refreshed'
  return `${cause}: evicted ${evicted.length} ${evicted.length === 1 ? 'module' : 'modules'} in ${ms.toFixed(1)} ms`
}

function describeHolder({ kind, chain, name }: Holder): string {
  const file = chain[0] ? shortPath(chain[0].file) : ''
  const via = chain.length > 1 ? ` (${describeChain(chain)})` : ''
  if (kind === 'objection') return name ?? ''
  if (kind === 'option') return 'it is in the option `restart`'
  if (kind === 'env') return 'its values were read into process.env at the start'
  if (kind === 'global') return `${name} holds an instance of a class from ${file}${via}`
  if (kind === 'needs-restart') return explainRestart(chain[0]!.file) + via
  if (chain.length > 1) return `${kind === 'entry-point' ? 'the entry point ' : ''}${file} holds it${via}`
  if (kind === 'host') return 'it is part of the dev server'
  return kind === 'entry-point' ? 'it is the entry point' : 'it runs only at the start'
}

const COMMAND_REMEDY = ' Under the `require-cache` command, the server restarts for this by itself.'

function describeRemedy({ kind, chain }: Holder): string {
  if (kind === 'global') return ' To reload it instead, delete that global in a `hot().dispose` handler.'
  if (kind === 'third-party')
    return ` To reload it instead, add ${shortPath(installedPackageOf(chain[0]!.file) ?? '')} to \`watch\`.`
  if (kind !== 'entry-point' || chain.length === 1) return COMMAND_REMEDY
  return ' To reload it instead, import it on each use, or start the server with the `require-cache` command.'
}

export function describeStale(reasons: Why[]): string {
  const sorted = reasons.toSorted((a, b) => Number(Boolean(a.waitsFor)) - Number(Boolean(b.waitsFor)))
  const { holder, waitsFor } = sorted[0]!
  const files = nameFiles(sorted.map(({ change }) => change.path))
  const cause = waitsFor ? `, as ${shortPath(waitsFor.path)} does` : ''
  return `${files} needs a restart${cause}: ${describeHolder(holder)}. The old code stays in use until then.${describeRemedy(holder)}`
}

export function describeLoop(file: string, restarts: number): string {
  return `${shortPath(file)} needs a restart, but it has changed right after each of the last ${restarts} restarts. If the server writes it, add it to \`keep\` or take it out of \`restart\`.`
}

export function describeRestarting({ change, holder }: Why): string {
  const reason = describeHolder(holder)
  return `${shortPath(change.path)} changed: restarting${reason && `, since ${reason}`}`
}
