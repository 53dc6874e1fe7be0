import fs from 'node:fs'
import path from 'node:path'
import { dirOf, PACKAGES, ROOT, run } from './workspace.js'

const artifacts = path.join(ROOT, 'artifacts')
fs.rmSync(artifacts, { recursive: true, force: true })

for (const name of PACKAGES) {
  // pnpm turns `workspace:` ranges into versions, and adds the licence from the root.
  const args = ['run', '-s', 'pnpm', '--', '--dir', dirOf(name), 'pack', '--pack-destination', artifacts]
  run('npm', args, { stdio: ['ignore', 'ignore', 'inherit'] })
}
console.log(
  fs
    .readdirSync(artifacts)
    .map((file) => `artifacts/${file}`)
    .join('\n'),
)
