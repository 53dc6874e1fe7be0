// A plugin sees its own process alone. Where a tool runs the app in a child, saves of what that loads go unseen.
import type { ChildProcess } from 'node:child_process'
import { subscribe } from 'node:diagnostics_channel'
import path from 'node:path'
import { getHosts, isHost } from '../project/host.ts'
import { realPath, stat } from '../utils/disk.ts'
import { isFirstTime, shortPath } from '../utils/log.ts'
import { isInNodeModules } from '../utils/paths.ts'
import { shared } from '../utils/shared.ts'
import { TIMES } from '../utils/times.ts'
import { describeRunAdvice } from '../apply/messages.ts'

/** The script of the project that a child runs with Node, perhaps by way of a shell. */
function findAppScript({ spawnargs }: ChildProcess): string | undefined {
  const words = spawnargs.join(' ').split(/["']?\s+["']?/)
  const start = words.findIndex((word) => /(?:^|[\\/])node(?:\.exe)?$/.test(word))
  const files = words
    .slice(start + 1)
    .flatMap((word) => (word.startsWith('-') ? [] : [word, `${word}.js`].map((name) => path.resolve(name))))
  const script = start === -1 ? undefined : files.find((file) => stat(file)?.isFile())
  return script && !isInNodeModules(realPath(script)) && !isHost(script) ? script : undefined
}

export const warnOfUnfollowedChildren: () => true = shared('children', () => {
  subscribe('child_process', (message) => {
    const { process: child } = message as { process: ChildProcess }
    // One that has ended by then was a step of the build, and no server.
    setTimeout(() => {
      const script = child.exitCode === null && !child.signalCode && child.pid && findAppScript(child)
      if (!script || !isFirstTime('unfollowed child')) return
      getHosts()[0]?.logger.warn(
        `${shortPath(script)} runs in a child process, so an edit to a package that it loads is not followed. To follow it, ${describeRunAdvice()}.`,
      )
    }, TIMES.childLimit).unref()
  })
  return true
})
