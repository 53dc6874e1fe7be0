import path from 'node:path'
import { type Dependency, findDependencies } from '../packages/dependencies.ts'
import { isLocalCopy } from '../packages/local.ts'
import { contains, listInstalled, locate, type Location } from '../packages/locate.ts'
import { entriesOf, findManifestDir, findPackage } from '../packages/manifest.ts'
import { matches, resolveTargets, type Targets } from '../packages/targets.ts'
import { getOrCreate } from '../utils/collections.ts'
import { realPath } from '../utils/disk.ts'
import { ancestorsOf, installedPackageOf, isInside } from '../utils/paths.ts'
import type { ResolvedOptions } from './options.ts'

/** The options, resolved against the disk. Making one installs nothing. */
export interface Project {
  options: ResolvedOptions
  /** The bundler's root, which targets resolve from. */
  root: string
  /** The nearest folder with a package.json, from the root upwards. */
  dir: string
  /** What the options name, and the dependencies that are declared as links or local copies. */
  locations: Location[]
  clear: Targets
  keep: Targets
  restart: Targets
  /** Whether the file lies in one of `locations`. */
  isListed(file: string): boolean
  isKept(file: string): boolean
  /** The name of the listed package that holds the file. The project itself is none. */
  packageOf(file: string): string | undefined
  /** Whether the file may be edited under the same version: it is listed, or no registry served it. */
  isLocal(file: string): boolean
  /** Whether an edit to the file counts once the server has loaded it. */
  follows(file: string): boolean
  /** The script files that the listed packages offer. They need not exist. */
  listEntries(): string[]
  /** Reads the disk again, after an install. */
  refresh(): void
}

/** The dependencies that a pattern is about, judged by their folder and their entry files. */
function findMatched({ patterns }: Targets, dependencies: Location[], dir: string): Location[] {
  if (patterns.length === 0) return []
  const isMatch = (file: string): boolean => patterns.some(({ test }) => test(file))
  const undeclared = listInstalled(dir)
    .filter(({ name }) => isMatch(path.join(dir, 'node_modules', name, path.sep)))
    .map(({ name }) => locate(name, dir))
  const declared = dependencies.filter(
    (dependency) =>
      dependency.exists && [dependency.path + path.sep, ...entriesOf(dependency.path)].some(isMatch),
  )
  return [...declared, ...undeclared]
}

function resolveLists(
  options: ResolvedOptions,
  root: string,
  dir: string,
): Pick<Project, 'locations' | 'clear' | 'keep' | 'restart'> {
  const named = options.watch.map((id) => locate(id, root))
  const dependencies: Dependency[] = findDependencies(dir, named)
  const [clear, keep, restart] = [options.clear, options.keep, options.restart].map((list) =>
    resolveTargets(list, root, dependencies),
  ) as [Targets, Targets, Targets]
  const locations = [
    ...(options.linked ? dependencies.filter((dependency) => dependency.isLocal) : []),
    ...findMatched(clear, dependencies, dir),
    ...clear.locations,
    ...named,
  ]
  return {
    locations: [...new Map(locations.map((item) => [item.link, item])).values()],
    clear,
    keep,
    restart,
  }
}

export function resolveProject(options: ResolvedOptions, bundlerRoot: string): Project {
  const root = realPath(bundlerRoot)
  const dir = findManifestDir(root) ?? root
  // These are asked for each module that loads, so the answers are kept by folder.
  const listedIn = new Map<string, Location[]>()
  const isOwnFolder = new Map<string, boolean>()
  const isCopy = new Map<string, boolean>()
  let byPath = new Map<string, Location>()

  function isListed(file: string): boolean {
    const above = getOrCreate(listedIn, path.dirname(file), (folder) =>
      ancestorsOf(folder).flatMap((item) => byPath.get(item) ?? []),
    )
    // A linked package may hold the project itself, as its example.
    const holdsProject = (location: Location): boolean =>
      location.path !== dir &&
      isInside(dir, location.path) &&
      isInside(file, dir) &&
      location.name !== undefined
    return byPath.has(file) || above.some((location) => contains(location, file) && !holdsProject(location))
  }

  function isOwn(file: string): boolean {
    if (!isInside(file, dir)) return false
    return getOrCreate(isOwnFolder, path.dirname(file), (folder) =>
      isInside(dir, findPackage(folder)?.dir ?? dir),
    )
  }

  const project: Project = {
    options,
    root,
    dir,
    ...resolveLists(options, root, dir),
    isListed,
    isKept: (file) => matches(project.keep, file),
    packageOf(file) {
      if (!isListed(file) || isOwn(file)) return undefined
      const installed = project.locations.find((location) => location.name && contains(location, file))
      return installed?.name ?? findPackage(path.dirname(file))?.name
    },
    isLocal(file) {
      if (isListed(file)) return true
      const installed = installedPackageOf(file)
      return options.linked && (installed ? getOrCreate(isCopy, installed, isLocalCopy) : !isOwn(file))
    },
    follows: (file) => (options.linked && !isOwn(file)) || isListed(file) || matches(project.restart, file),
    listEntries: () => project.locations.flatMap((location) => entriesOf(location.path)),
    refresh() {
      Object.assign(project, resolveLists(options, root, dir))
      index()
    },
  }

  function index(): void {
    byPath = new Map(
      project.locations.flatMap((location) => [location.link, location.path].map((key) => [key, location])),
    )
    for (const answers of [listedIn, isOwnFolder, isCopy]) answers.clear()
  }
  index()
  return project
}
