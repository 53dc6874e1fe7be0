// Vite judges its pre-bundled dependencies, and the browser its cached copies, by a hash of the lockfile
// and the config. A marker in `optimizeDeps.exclude` brings the content of local packages into that hash.
import fs from 'node:fs'
import path from 'node:path'
import { hash, isInside, type Project, readText } from '@require-cache/core/internal'
import type { DevEnvironment, ResolvedConfig } from 'vite'

const MARKER = 'require-cache-state-'

/** What one environment's caches were made from. It is stored beside them. */
interface Contents {
  marker: string
  /** Every file in the pre-bundle. */
  inputs: string[]
  /** For the files that may change under the same version: a hash of what was bundled or served. */
  hashes: Record<string, string>
}

export interface Optimizer {
  /** The local files that the caches hold. */
  listLocal(): string[]
  isPrebundled(change: string): boolean
  noteBundle(inputs: string[]): void
  /** For a file that the browser gets straight from `node_modules`, and caches for good. */
  noteServed(file: string): void
  /** Bundles again, after which Vite reloads the page. False if this optimizer only runs at start-up. */
  rebundle(environment: DevEnvironment, changed: string[]): boolean
}

const hashFile = (file: string): string => hash(readText(file) ?? '')
const createMarker = (): string => MARKER + hash(`${Date.now()} ${Math.random()}`).slice(0, 10)

/** Nothing if the file is missing or damaged, or if a local package has changed since it was written. */
function readContents(file: string): Contents | undefined {
  try {
    const { marker, inputs, hashes } = JSON.parse(readText(file) ?? '') as Contents
    const isCurrent = Object.entries(hashes).every(([input, known]) => hashFile(input) === known)
    return isCurrent && marker.startsWith(MARKER) ? { marker, inputs: [...inputs], hashes } : undefined
  } catch {
    return undefined
  }
}

/** Call it once the config is resolved, and before Vite has looked at its cache. */
export function createOptimizer(config: ResolvedConfig, name: string, project: Project): Optimizer {
  const file = path.join(config.cacheDir, `require-cache-${encodeURIComponent(name)}.json`)
  const stored = readContents(file)
  const contents = stored ?? { marker: createMarker(), inputs: [], hashes: {} }
  const { optimizeDeps } = config.environments[name]!
  optimizeDeps.exclude = [
    ...(optimizeDeps.exclude ?? []).filter((id) => !id.startsWith(MARKER)),
    contents.marker,
  ]
  let isDirty = false

  const isLocal = (input: string): boolean =>
    project.follows(input) && project.placeOf(input) !== 'registry-package'

  function save(): void {
    isDirty = false
    try {
      fs.mkdirSync(config.cacheDir, { recursive: true })
      fs.writeFileSync(file, JSON.stringify(contents))
    } catch {
      // If the list cannot be saved, the next start only has to bundle again.
    }
  }
  if (!stored) save()

  return {
    listLocal: () => Object.keys(contents.hashes),
    isPrebundled(change) {
      const scope = path.basename(change) === 'package.json' ? path.dirname(change) : change
      return contents.inputs.some((input) => isInside(input, scope))
    },
    noteBundle(inputs) {
      contents.inputs = inputs
      const local = inputs.filter((input) => input in contents.hashes || isLocal(input))
      const owners = project.locations.filter((item) => local.some((input) => isInside(input, item.path)))
      const manifests = owners.map((item) => path.join(item.path, 'package.json'))
      for (const input of [...local, ...manifests]) contents.hashes[input] = hashFile(input)
      save()
    },
    noteServed(served) {
      if (served in contents.hashes) return
      contents.hashes[served] = hashFile(served)
      if (!isDirty) setImmediate(save)
      isDirty = true
    },
    rebundle({ config: { optimizeDeps: options }, depsOptimizer }, changed) {
      // A package from the registry counts as local once it has been edited by hand.
      for (const input of changed) if (contents.inputs.includes(input)) contents.hashes[input] ??= ''
      const index = options.exclude?.indexOf(contents.marker) ?? -1
      if (options.noDiscovery || index === -1 || typeof depsOptimizer?.run !== 'function') {
        save()
        return false
      }
      options.exclude![index] = contents.marker = createMarker()
      depsOptimizer.run()
      return true
    },
  }
}
