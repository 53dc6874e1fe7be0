import { execFileSync } from 'node:child_process'
import fs from 'node:fs'
import path from 'node:path'

export const ROOT = path.dirname(import.meta.dirname)
export const ARTIFACTS = path.join(ROOT, 'artifacts')

/** In the order that they build. */
export const PACKAGES = ['core', 'webpack-plugin', 'vite-plugin']

export function dirOf(name) {
  return path.join(ROOT, 'packages', name)
}

export function run(command, args, options) {
  // On Windows, npm is a batch file.
  const shell = process.platform === 'win32' && command !== process.execPath
  return execFileSync(command, args, { cwd: ROOT, stdio: 'inherit', shell, ...options })
}

const listArtifacts = () => fs.readdirSync(ARTIFACTS).map((file) => path.join(ARTIFACTS, file))
const isKit = (file) => path.basename(file).includes('-kit-')

/** Those of the separate packages, core's first. */
export function listTarballs() {
  return listArtifacts().filter((file) => !isKit(file))
}

export function findKitTarball() {
  return listArtifacts().find(isKit)
}
