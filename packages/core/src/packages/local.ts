import path from 'node:path'
import { stat } from '../utils/disk.ts'
import { readManifest } from './manifest.ts'

// pnpm, Bun and Yarn name a folder in their store after the package's source.
const FROM_A_FOLDER = /[\\/]\.(?:pnpm|bun|store)[\\/][^\\/]*(?:@file\+|-file-)/

/**
 * Whether a package in `node_modules` shows that no registry served it: it is injected or generated, yalc
 * pushed it, or it is private.
 */
export function isLocalCopy(dir: string): boolean {
  return (
    FROM_A_FOLDER.test(dir) ||
    path.basename(dir).startsWith('.') ||
    stat(path.join(dir, 'yalc.sig')) !== undefined ||
    readManifest(dir)?.private === true
  )
}
