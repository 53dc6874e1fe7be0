import type { Project } from '../project/project.ts'
import type { Inputs } from './inputs.ts'
import { followInstalls } from './installs.ts'
import { followRestartTargets } from './restart-targets.ts'

/** The inputs that a project has before anything loads. */
export function followProject(inputs: Inputs, project: Project): void {
  followInstalls(inputs, project)
  followRestartTargets(inputs, project)
}
