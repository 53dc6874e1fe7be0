import path from 'node:path'
import { getOrCreate } from '../utils/collections.ts'
import { findPackageDir, readManifest } from './manifest.ts'

const answers = new Map<string, boolean>()

/** Whether the file belongs to core, a plugin or the kit. */
export function isOurCode(file: string): boolean {
  return getOrCreate(answers, path.dirname(file), (dir) => {
    const packageDir = findPackageDir(dir)
    const name = packageDir && readManifest(packageDir)?.name
    return /^(?:@require-cache\/(?:core|\w+-plugin)|require-cache-kit)$/.test(String(name))
  })
}
