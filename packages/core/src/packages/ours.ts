import path from 'node:path'
import { getOrCreate } from '../utils/collections.ts'
import { findPackage } from './manifest.ts'

const OUR_NAMES = /^(?:@require-cache\/(?:core|\w+-plugin)|require-cache-kit)$/

const answers = new Map<string, boolean>()

/** Whether the file belongs to core, a plugin or the kit. */
export function isOurCode(file: string): boolean {
  return getOrCreate(answers, path.dirname(file), (dir) => OUR_NAMES.test(findPackage(dir)?.name ?? ''))
}
