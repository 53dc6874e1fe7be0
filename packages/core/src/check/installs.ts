// Packages come, go and move while the server runs.
import path from 'node:path'
import { uniqueId } from '../node/module-url.ts'
import { isLinked } from '../packages/dependencies.ts'
import { locate, type Location } from '../packages/locate.ts'
import { getHosts } from '../project/host.ts'
import type { Project } from '../project/project.ts'
import { rememberLocation } from '../resolve/links.ts'
import { firstManifestOf } from '../resolve/manifests.ts'
import { readDir, stat } from '../utils/disk.ts'
import { type Change, checkMove } from './change.ts'
import type { Input, Inputs } from './inputs.ts'
import { followManifest } from './manifests.ts'

/** Keeps a project's list of local packages up to date, and reports those that move. */
export function followInstalls(inputs: Inputs, project: Project): void {
  const modules = path.join(project.dir, 'node_modules')
  const known = new Map<string, Location>()
  const input: Input = { paths: [], watchesItself: (file) => !file.endsWith('package.json'), check }

  function remember(): void {
    for (const location of project.locations) {
      rememberLocation(location)
      if (location.exists) known.set(location.link, location)
      if (firstManifestOf(location.path) ?? stat(path.join(location.path, 'package.json')))
        followManifest(inputs, location.path)
    }
  }

  function listPaths(): string[] {
    const scopes = readDir(modules).filter(({ name }) => name.startsWith('@'))
    const packages = [project.dir, ...project.locations.map(({ link }) => link)]
    return [
      modules,
      ...scopes.map(({ name }) => path.join(modules, name)),
      ...packages.map((dir) => path.join(dir, 'package.json')),
    ]
  }

  function check(): Change[] {
    if (!getHosts().some((host) => host.project === project)) return []
    project.refresh()
    const moved = [...known.values()].flatMap(({ id, from }) => checkMove(locate(id, from)) ?? [])
    const added = project.locations.filter((location) => isLinked(location) && !known.has(location.link))
    remember()
    input.paths = listPaths()
    return [
      ...moved,
      ...added.map(({ link }) => ({
        path: link,
        files: [],
        outdated: { paths: [link] },
        movesPackage: true,
      })),
    ]
  }

  remember()
  inputs.later(() => inputs.add(uniqueId(), Object.assign(input, { paths: listPaths() })))
}
