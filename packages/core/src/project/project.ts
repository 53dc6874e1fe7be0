import path from 'node:path'
import { getEntryPoint } from '../node/process.ts'
import { type Dependency, findDependencies, isLinked } from '../packages/dependencies.ts'
import { isLocalCopy } from '../packages/local.ts'
import { contains, listInstalled, locate, type Location } from '../packages/locate.ts'
import { entriesOf, findManifestDir, findPackage, findWorkspace } from '../packages/manifest.ts'
import { matches, type Pattern, resolveTargets, type Targets } from '../packages/targets.ts'
import { getOrCreate } from '../utils/collections.ts'
import { realPath, stat } from '../utils/disk.ts'
import { ancestorsOf, installedPackageOf, isInNodeModules, isInside, isNeverEdited } from '../utils/paths.ts'
import type { ResolvedOptions } from './options.ts'
import { findRoles, type Role } from './roles.ts'
import { getSupervision } from './supervisor.ts'

/** What a path is to one project. */
export type ProjectPlace =
  | 'app'
  /** No registry has served it, or an option names it: a link, a workspace, a copy from yalc, a generated client. */
  | 'local-package'
  /** Outside node_modules, and in no package but one that holds the app too. */
  | 'loose'
  | 'registry-package'

/** The options, resolved against the disk. Making one installs nothing. */
export interface Project {
  options: ResolvedOptions
  /** The bundler's root, which targets resolve from. */
  root: string
  /** The nearest folder with a package.json, from the root upwards. */
  dir: string
  /** The root of the monorepo that the project is in, or else its own folder. */
  workspace: string
  /** What the options name, and the dependencies that are declared as links or local copies. */
  locations: Location[]
  clear: Targets
  watch: Targets
  keep: Targets
  restart: Targets
  placeOf(file: string): ProjectPlace
  /** Whether the file is the app's own, and no option names it. */
  isLeftToHost(file: string): boolean
  isKept(file: string): boolean
  isRestartTarget(file: string): boolean
  /** The name of the package in `locations` that holds the file. The project itself is none. */
  packageOf(file: string): string | undefined
  /** Whether an edit to the file counts once the server has loaded it. */
  follows(file: string): boolean
  /** The script files that the packages in `locations` offer. They need not exist. */
  listEntries(): string[]
  /** Gives the role of the files in a host's packages, and in the folders that its bundler writes. */
  findRoles(packages: string[], outputs: string[]): (file: string) => Role | undefined
  /** The command has started this process in place of another, whose tabs are still open. */
  isRestart: boolean
  /** Reads the disk again, after an install. */
  refresh(): void
}

/** The dependencies that a pattern is about, judged by their folder and their entry files. */
function findMatched(patterns: Pattern[], dependencies: Location[], dir: string): Location[] {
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
): Pick<Project, 'locations' | 'clear' | 'watch' | 'keep' | 'restart'> {
  const watch = resolveTargets(options.watch, root)
  const dependencies: Dependency[] = findDependencies(dir, watch.locations)
  const [clear, keep, restart] = [options.clear, options.keep, options.restart || []].map((list) =>
    resolveTargets(list, root, dependencies),
  ) as [Targets, Targets, Targets]
  const locations = [
    ...(options.linked ? dependencies.filter((dependency) => dependency.isLocal) : []),
    ...findMatched([...clear.patterns, ...watch.patterns], dependencies, dir),
    ...clear.locations,
    ...watch.locations,
  ]
  return {
    locations: [...new Map(locations.map((item) => [item.link, item])).values()],
    clear,
    watch,
    keep,
    restart,
  }
}

export function resolveProject(options: ResolvedOptions, bundlerRoot: string): Project {
  const root = realPath(bundlerRoot)
  const dir = findManifestDir(root) ?? root
  // These are asked for each module that loads, so the answers are kept by folder.
  const locationsAbove = new Map<string, Location[]>()
  const places = new Map<string, ProjectPlace>()
  const isCopy = new Map<string, boolean>()
  /** Linked packages whose folder has gone, as it does in a build. A request may find one back before we do. */
  let away: Location[] = []
  let byPath = new Map<string, Location>()

  function isInLocations(file: string): boolean {
    const above = getOrCreate(locationsAbove, path.dirname(file), (folder) =>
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

  const isWatched = (file: string): boolean =>
    isInLocations(file) || project.watch.patterns.some(({ test }) => test(file))

  /** Without regard to the options. */
  function placeOfFolder(folder: string): ProjectPlace {
    const isInApp = isInside(folder, dir)
    if (!isInApp && isInNodeModules(folder)) {
      const installed = options.linked && installedPackageOf(folder)
      return installed && getOrCreate(isCopy, installed, isLocalCopy) ? 'local-package' : 'registry-package'
    }
    if (!path.isAbsolute(folder)) return 'loose'
    // While a linked package is away, it has no package.json to tell it from the app.
    const owners = [ancestorsOf(folder).find((item) => byPath.get(item)?.name), findPackage(folder)?.dir]
    if (owners.some((owner) => owner && !isInside(dir, owner))) return 'local-package'
    return isInApp ? 'app' : 'loose'
  }

  function placeOf(file: string): ProjectPlace {
    if (file === dir) return 'app'
    const place = getOrCreate(places, path.dirname(file), placeOfFolder)
    if (place === 'app') return place
    return isWatched(file) || project.clear.patterns.some(({ test }) => test(file)) ? 'local-package' : place
  }

  const isNamed = (file: string): boolean => isWatched(file) || project.isRestartTarget(file)

  const project: Project = {
    options,
    root,
    dir,
    workspace: findWorkspace(dir) ?? dir,
    isRestart: getSupervision().supervisor?.isRestart ?? false,
    ...resolveLists(options, root, dir),
    placeOf,
    isLeftToHost: (file) => placeOf(file) === 'app' && !isNamed(file),
    isKept: (file) => matches(project.keep, file),
    isRestartTarget: (file) => matches(project.restart, file),
    packageOf(file) {
      if (!isInLocations(file) || placeOf(file) === 'app') return undefined
      const installed = project.locations.find((location) => location.name && contains(location, file))
      return installed?.name ?? findPackage(path.dirname(file))?.name
    },
    follows(file) {
      if (isNeverEdited(file)) return false
      // A tool's command is no part of the app.
      const isCommand = file === getEntryPoint() && isInNodeModules(file)
      return (options.linked && !isCommand) || isNamed(file)
    },
    findRoles: (packages, outputs) => findRoles(root, packages, outputs),
    listEntries: () => project.locations.flatMap((location) => entriesOf(location.path)),
    refresh() {
      away = [...away, ...project.locations.filter(isLinked)].filter((location) => !stat(location.path))
      Object.assign(project, resolveLists(options, root, dir))
      index()
    },
  }

  function index(): void {
    byPath = new Map(
      [...away, ...project.locations].flatMap((location) =>
        [location.link, location.path].map((key) => [key, location]),
      ),
    )
    for (const answers of [locationsAbove, places, isCopy]) answers.clear()
  }
  index()
  return project
}
