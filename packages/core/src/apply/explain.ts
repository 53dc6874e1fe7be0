// Puts a verdict into words, for `require-cache why`.
import { listUses, type Use } from '../check/uses.ts'
import type { Harmless, Verdict } from '../plan/verdict.ts'
import type { Answer } from '../project/mailbox.ts'
import { shortPath } from '../utils/log.ts'
import { describeHolder, listChain, nameCode } from './messages.ts'
import { mayComeBack } from './restart.ts'

const HARMLESS: Record<Harmless['kind'], (who: string) => string> = {
  'own-write': () => 'the program writes it itself',
  generated: () => 'a tool in the program generates it',
  output: () => "it is a bundler's output",
  appeared: () => 'the program has made it',
  'stray-entry': () => 'it is not of the kind that the program takes from this folder',
  ignored: () => 'git ignores it, and the start has not needed it',
  temporary: () => 'it was a temporary file',
  repeats: (who) => `${who} reads it in each request`,
  'used-again': (who) => `${who} follows it by itself`,
  scripts: () => 'only its scripts have changed',
  'run-as-module': (who) => `${who} runs it again by itself`,
  bundled: () => 'the bundler follows it by itself',
  'left-to-host': (who) => `${who} has used it, and is left to follow it by itself`,
  watcher: (who) => `${who} watches it by itself`,
  session: () => 'the plugin follows it',
  kept: () => 'it is named in `keep` or `--ignore`',
  'host-restarts': () => 'the dev server restarts for it by itself',
  unused: () => 'it is not used, or only by the bundler, which follows it by itself',
}

const VERBS = {
  load: 'loaded it',
  read: 'read it',
  list: 'listed its folder',
  look: 'looked for it',
  resolve: 'resolved by it',
}

/** From the outermost code that is known down to the path. Other threads have no graph, but each load names its importer. */
function traceUse({ path: file, by }: Use): string[] {
  const chain = new Set([file, ...by.callers, ...(by.module ? [by.module] : [])])
  for (let item = [...chain].at(-1); item;) {
    const importer = listUses(item).find((use) => use.kind === 'load' && use.by.thread === by.thread)?.by
      .module
    item = importer && !chain.has(importer) ? importer : undefined
    if (item) chain.add(item)
  }
  return [...new Set([...chain].reverse().map((item) => (item === file ? shortPath(item) : nameCode(item))))]
}

export function explain(file: string, verdict: Verdict): Answer {
  const { action } = verdict
  if (action === 'none') {
    const { kind, name } = verdict.reason
    const reason = HARMLESS[kind](name ? nameCode(name) : 'a tool')
    return { file, action, reason, chain: [], isUnknown: kind === 'unused' || kind === 'session' }
  }
  if (action === 'evict')
    return { file, action, reason: 'all that has used it runs again', chain: listChain(verdict.chain) }

  const { holder, change } = verdict
  const use = change.differences?.[0]?.use
  const chain = holder.chain.length > 0 || !use ? listChain(holder.chain) : traceUse(use)
  const reason = describeHolder(holder) || `the program has ${VERBS[use?.kind ?? 'read']}`
  const proviso = mayComeBack(verdict) ? ', unless it uses the file again within a second' : ''
  return { file, action, reason: reason + proviso, chain }
}
