import fs from 'node:fs'
import path from 'node:path'
import { ARTIFACTS, dirOf, findKitTarball, listTarballs, PACKAGES, ROOT, run } from './workspace.js'

fs.rmSync(ARTIFACTS, { recursive: true, force: true })

for (const name of PACKAGES) {
  // pnpm turns `workspace:` ranges into versions, and adds the licence from the root.
  const args = ['run', '-s', 'pnpm', '--', '--dir', dirOf(name), 'pack', '--pack-destination', ARTIFACTS]
  run('npm', args, { stdio: ['ignore', 'ignore', 'inherit'] })
}

// The kit's `prepare` script builds it from a git URL. A tarball is built already, and npm would warn of the script.
run(process.execPath, ['scripts/build-kit.js'])
const manifest = JSON.parse(fs.readFileSync(path.join(ROOT, 'package.json'), 'utf8'))
const kit = path.join(ARTIFACTS, 'kit')
for (const name of [...manifest.files, 'README.md', 'LICENSE'])
  fs.cpSync(path.join(ROOT, name), path.join(kit, name), { recursive: true })
const packed = { ...manifest, scripts: undefined, devDependencies: undefined }
fs.writeFileSync(path.join(kit, 'package.json'), `${JSON.stringify(packed, undefined, 2)}\n`)
run('npm', ['pack', '--silent', '--pack-destination', ARTIFACTS], {
  cwd: kit,
  stdio: ['ignore', 'ignore', 'inherit'],
})
fs.rmSync(kit, { recursive: true })
console.log([findKitTarball(), ...listTarballs()].join('\n'))
