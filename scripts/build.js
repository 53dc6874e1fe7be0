import fs from 'node:fs'
import path from 'node:path'
import { dirOf, PACKAGES, tsc } from './workspace.js'

for (const name of PACKAGES) {
  fs.rmSync(path.join(dirOf(name), 'dist'), { recursive: true, force: true })
  tsc('-p', dirOf(name), '--noCheck')
}
