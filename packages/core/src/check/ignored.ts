// In a real project, whatever changes at run time is in `.gitignore`, or `git status` would never be clean.
import { spawnSync } from 'node:child_process'
import path from 'node:path'
import { getOrCreate, limitSize } from '../utils/collections.ts'
import { stat, unrecorded } from '../utils/disk.ts'
import { ancestorsOf } from '../utils/paths.ts'
import { TIMES } from '../utils/times.ts'

const MAX_ANSWERS = 20_000

/** A file may change many times a second, so git's answer is kept for a while. */
const answers = new Map<string, { isIgnored: boolean; at: number }>()

const isAnswered = (file: string): boolean => Date.now() - (answers.get(file)?.at ?? 0) < TIMES.gitAnswer

/** One process answers for many files. Without git, or outside a repository, nothing is ignored. */
export function askGit(files: string[]): void {
  const byRepository = new Map<string | undefined, string[]>()
  for (const file of files.filter((item) => !isAnswered(item))) {
    const repository = ancestorsOf(file).find((dir) => stat(path.join(dir, '.git')))
    getOrCreate(byRepository, repository, () => []).push(file)
  }
  for (const [cwd, own] of byRepository) {
    const options = { cwd, input: own.join('\0'), encoding: 'utf8', timeout: TIMES.hang } as const
    const output =
      cwd && unrecorded(() => spawnSync('git', ['check-ignore', '-z', '--stdin'], options).stdout)
    const ignored = new Set(output?.split('\0'))
    for (const file of own) answers.set(file, { isIgnored: ignored.has(file), at: Date.now() })
    limitSize(answers, MAX_ANSWERS)
  }
}

/**
 * @param file A real path.
 * @param projectDir A repository that ignores the whole project, as one for a home folder may, says nothing of its files.
 */
export function isIgnoredByGit(file: string, projectDir: string): boolean {
  askGit([projectDir, file])
  return Boolean(answers.get(file)?.isIgnored && !answers.get(projectDir)?.isIgnored)
}
