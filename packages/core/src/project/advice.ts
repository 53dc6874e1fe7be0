// Things in a project's set-up that would otherwise puzzle its owner.
import path from 'node:path'
import { locate, type Location, suggestFor } from '../packages/locate.ts'
import { type Manifest, namesIn, parseManifest } from '../packages/manifest.ts'
import type { Target, Targets } from '../packages/targets.ts'
import { isFirstTime, type Logger, shortPath } from '../utils/log.ts'
import type { Project } from './project.ts'

function warnIfMissing(location: Location, logger: Logger): void {
  if (location.exists) return
  const suggestion = suggestFor(location)
  const hint = suggestion ? ` Did you mean \`${suggestion}\`?` : ''
  logger.warnOnce(
    `\`${location.id}\` does not exist in ${location.from}. It is picked up once it appears.${hint}`,
  )
}

/** Returns the package.json in `dir` if it is sound. */
export function warnIfBroken(dir: string, logger: Logger): Manifest | undefined {
  const manifest = parseManifest(dir)
  if (!(manifest instanceof Error)) return manifest
  const file = shortPath(path.join(dir, 'package.json'))
  logger.warnOnce(`${file} is broken, and is ignored until you fix it: ${manifest.message}`)
  return undefined
}

function adviseOnPackage(dir: string, root: string, logger: Logger): void {
  for (const name of namesIn(warnIfBroken(dir, logger), 'peerDependencies')) {
    const own = locate(name, dir)
    const shared = locate(name, root)
    if (!own.name || !shared.name || !own.exists || !shared.exists || own.path === shared.path) continue
    logger.warnOnce(
      `${shortPath(dir)} has its own copy of its peer dependency \`${name}\` in ${own.path}, ` +
        `while the project uses ${shared.path}. Node will load both.`,
    )
  }
}

export function warnOfMissingTargets({ options, locations, keep, restart }: Project, logger: Logger): void {
  const named = locations.filter(({ id }) => options.watch.includes(id) || options.clear.includes(id))
  const bases = [...keep.patterns, ...restart.patterns].flatMap(({ base }) => base ?? [])
  for (const location of [...named, ...keep.locations, ...restart.locations, ...bases])
    warnIfMissing(location, logger)
}

export function adviseOnProject(project: Project, logger: Logger): void {
  const { dir, locations } = project
  warnOfMissingTargets(project, logger)
  warnIfBroken(dir, logger)
  for (const location of locations) {
    adviseOnPackage(location.path, dir, logger)
  }
}

/** A pattern is judged once: by its first match, or else at the first edit. */
export function adviseOnPatterns(
  { patterns }: Targets,
  hits: Set<Target>,
  isEdit: boolean,
  logger: Logger,
): void {
  for (const { source, base } of patterns) {
    if ((hits.has(source) || isEdit) && isFirstTime(`pattern ${source}`) && !hits.has(source)) {
      const hint = base ? '' : ' It is tested against full file paths.'
      logger.warn(`${source} in \`clear\` matches no loaded module.${hint}`)
    }
  }
}
