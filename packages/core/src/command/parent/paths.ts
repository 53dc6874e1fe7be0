// A file that no run has used can come to count: a request leads to it now, or it is new in a folder that was listed.
import path from 'node:path'
import type { Change } from '../../check/change.ts'
import type { Input } from '../../check/inputs.ts'
import { createRequestInput } from '../../check/requests.ts'
import { tryResolve } from '../../resolve/resolver.ts'
import { readDir } from '../../utils/disk.ts'
import { isNoise } from '../../utils/paths.ts'
import type { JournalEntry } from '../protocol.ts'
import type { Following, Use } from './uses.ts'

/** @param isLoaded Whether the present run has used a file. */
export function createRequestOf(
  { request, file, at }: JournalEntry & { type: 'request' },
  use: Use,
  following: Following,
  isLoaded: (file: string) => boolean,
): Input {
  const { doings } = following
  return createRequestInput(request, file, {
    isCurrent: () => doings === following.doings,
    since: () => at,
    onDifference(attempt) {
      const now = attempt.found[0] && tryResolve(request)
      const users = [...use.users.keys()]
      if (!now || following.isIgnored(now) || doings.hasWritten(now, users) || doings.isOutput(now, users))
        return undefined
      // A bundler also asks Node's resolver, for files that it reads and watches itself.
      return file && !isLoaded(file) ? undefined : following.judge(now, use)
    },
  })
}

/** For an autoloader. */
export function createListingOf(
  { file: dir, names }: JournalEntry & { type: 'list' },
  use: Use,
  following: Following,
): Input {
  const { doings } = following
  const isUsers = (file: string): boolean =>
    !following.isIgnored(file) && !doings.hasWritten(file) && !doings.isOutput(file, [...use.users.keys()])

  function check(): Change | undefined {
    if (doings !== following.doings || doings.watches(dir)) return undefined
    const added = readDir(dir).filter(
      ({ name }) => !names.includes(name) && !name.startsWith('.') && !isNoise(name),
    )
    const file = added.map(({ name }) => path.join(dir, name)).find(isUsers)
    return file ? { path: file, files: [file] } : undefined
  }
  return { paths: [dir], check, watchesItself: () => true }
}
