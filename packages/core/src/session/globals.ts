// Follows the bundled files that a client on `globalThis` was made from, so that a save of one is ours to judge.
import { followBundled } from '../check/files.ts'
import type { Inputs } from '../check/inputs.ts'
import { getServing } from '../node/serving.ts'
import { noteBundledGlobals } from '../plan/bundled-globals.ts'
import type { BundledModule } from '../project/host.ts'
import { isObjectLike, peek } from '../utils/reflect.ts'

/** Returns the way to stop. */
export function followBundledGlobals(inputs: Inputs, listBundled: () => BundledModule[]): () => void {
  const seen = new WeakSet<object>()
  let answeredAt: number | undefined

  function look(): void {
    const since = answeredAt
    answeredAt = undefined
    const modules = listBundled()
    // The search is made only after a request has run a module or set a global.
    const globals = Object.keys(globalThis).map((key) => peek(globalThis, key))
    const fresh = [...modules.map(({ exports }) => exports), ...globals]
      .filter(isObjectLike)
      .filter((value) => !seen.has(value))
    for (const value of fresh) seen.add(value)
    if (fresh.length > 0) for (const file of noteBundledGlobals(modules)) followBundled(inputs, file, since)
  }

  function onAnswer(): void {
    answeredAt ??= Date.now()
    inputs.later(look)
  }
  onAnswer()
  getServing().on('answer', onAnswer)
  return () => getServing().off('answer', onAnswer)
}
