// Packages come, go and move while the server runs.
import path from 'node:path'
import { uniqueId } from '../node/module-url.ts'
import { isLinked } from '../packages/dependencies.ts'
import { locate, type Location } from '../packages/locate.ts'
import { type Change, checkMove } from './change.ts'
import type { Project } from '../project/project.ts'
import { rememberLocation } from '../resolve/links.ts'
import { firstManifestOf } from '../resolve/manifests.ts'
import { readDir, stat } from '../utils/disk.ts'
import type { Inputs } from './loads.ts'

/** Keeps a project's list of local packages up to date, and reports those that move. */
export function followInstalls(project: Project, { checks, manifests }: Inputs, isOpen: () => boolean): void {
  const key = uniqueId()
  const modules = path.join(project.dir, 'node_modules')
  const known = new Map<string, Location>()

  function listen(): void {
    const scopes = readDir(modules).filter(({ name }) => name.startsWith('@'))
    checks.add(key, [modules, ...scopes.map(({ name }) => path.join(modules, name))], check, true)
    const dirs = [project.dir, ...project.locations.map(({ link }) => link)]
    checks.add(
      key,
      dirs.map((dir) => path.join(dir, 'package.json')),
      check,
    )
  }

  function remember(): void {
    for (const location of project.locations) {
      rememberLocation(location)
      if (location.exists) known.set(location.link, location)
      if (firstManifestOf(location.path) ?? stat(path.join(location.path, 'package.json')))
        manifests.add(location.path)
    }
  }

  function listMoves(): Change[] {
    return [...known.values()].flatMap(({ id, from }) => checkMove(locate(id, from)) ?? [])
  }

  function check(): Change[] {
    if (!isOpen()) return []
    project.refresh()
    const moved = listMoves()
    const added = project.locations.filter((location) => isLinked(location) && !known.has(location.link))
    remember()
    listen()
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
  checks.later(() => {
    listen()
    if (listMoves().length > 0) checks.hint(key)
  })
}
