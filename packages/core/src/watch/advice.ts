// Things in a project's set-up that would otherwise puzzle its owner.
import path from 'node:path'
import type { Eviction } from '../invalidate.ts'
import type { Selector } from '../match/selector.ts'
import { locate, type Place, suggestFor } from '../packages/locate.ts'
import { namesIn, parseManifest } from '../packages/manifest.ts'
import type { Logger } from '../types.ts'
import { isNews, shortPath, warnOnce } from '../utils/log.ts'

export function warnIfMissing(place: Place, logger: Logger): void {
  if (place.exists) return
  const suggestion = suggestFor(place)
  const hint = suggestion ? ` Did you mean \`${suggestion}\`?` : ''
  warnOnce(logger, `\`${place.id}\` does not exist in ${place.from}. It is picked up once it appears.${hint}`)
}

export function checkManifest(dir: string, root: string, logger: Logger): void {
  const manifest = parseManifest(dir)
  if (manifest instanceof Error) {
    const file = shortPath(path.join(dir, 'package.json'))
    return warnOnce(
      logger,
      `${file} is broken, and what it says is left out until it is mended: ${manifest.message}`,
    )
  }
  for (const name of dir === root ? [] : namesIn(manifest, 'peerDependencies')) {
    const own = locate(name, dir)
    const shared = locate(name, root)
    if (!own.name || !shared.name || !own.exists || !shared.exists || own.path === shared.path) continue
    warnOnce(
      logger,
      `${shortPath(dir)} has its own copy of its peer dependency \`${name}\` in ${own.path}, ` +
        `while the project uses ${shared.path}. Node will load both.`,
    )
  }
}

export function adviseOnReload(
  { report, hits }: Eviction,
  changed: string[],
  clear: Selector,
  logger: Logger,
): void {
  const entry = report.kept.find(({ reason }) => reason === 'entry-point')?.file
  if (entry && changed.includes(entry)) {
    warnOnce(logger, `${shortPath(entry)} needs a restart: it is the entry point.`)
  } else if (entry && isNews(`entry ${entry}`)) {
    logger.info(
      `${shortPath(entry)} is the entry point and runs once: it gets new code only where it imports on each use.`,
    )
  }
  for (const { source } of clear.patterns) {
    // A pattern is judged once: by its first match, or else by the first edit.
    const isDue = hits.has(source) || changed.length > 0
    if (isDue && isNews(`pattern ${source}`) && !hits.has(source)) {
      logger.warn(`${source} in \`clear\` matches no loaded module. It is tested against full file paths.`)
    }
  }
}
