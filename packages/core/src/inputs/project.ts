import type { Project } from '../project/project.ts'
import { followEarly } from './early.ts'
import { followEnvFiles } from './env.ts'
import type { Inputs } from './inputs.ts'
import { followInstalls } from './installs.ts'
import type { Loads } from './loads.ts'
import { followRestartTargets } from './restart-targets.ts'

/** The inputs that a project has before anything loads. */
export function followProject(inputs: Inputs, project: Project): void {
  followInstalls(inputs, project)
  followRestartTargets(inputs, project)
}

/** The inputs of what has run before a plugin's session. */
export function followStart(
  inputs: Inputs,
  loads: Loads,
  project: Project,
  start: { configs?: string[]; envDirs?: string[] },
): void {
  followEarly(inputs, loads, start.configs ?? [])
  followEnvFiles(inputs, [project.root, project.dir, process.cwd(), ...(start.envDirs ?? [])])
}
