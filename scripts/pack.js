import fs from 'node:fs'
import { ARTIFACTS, dirOf, findKitTarball, listTarballs, PACKAGES, run } from './workspace.js'

fs.rmSync(ARTIFACTS, { recursive: true, force: true })

for (const name of PACKAGES) {
  // pnpm turns `workspace:` ranges into versions, and adds the licence from the root.
  const args = ['run', '-s', 'pnpm', '--', '--dir', dirOf(name), 'pack', '--pack-destination', ARTIFACTS]
  run('npm', args, { stdio: ['ignore', 'ignore', 'inherit'] })
}
// This runs `prepare`, which builds the kit.
run('npm', ['pack', '--silent', '--pack-destination', ARTIFACTS], { stdio: ['ignore', 'ignore', 'inherit'] })
console.log([findKitTarball(), ...listTarballs()].join('\n'))
