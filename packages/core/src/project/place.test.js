import { expect, test } from 'vitest'
import { createProject } from '../../../../tests/support/project.js'
import { resolveOptions } from './options.ts'
import { placeOf } from './place.ts'
import { resolveProject } from './project.ts'

const { root, at, write, addPackage } = createProject()
addPackage('linked', { folder: '../linked' })
for (const name of ['served', 'named', 'host']) addPackage(name, { copy: true })
write('inner/package.json', { name: 'inner' })
write('node_modules/pushed/yalc.sig', '')
const project = resolveProject(resolveOptions({ watch: ['.', 'named'] }), root)
const hosts = [{ project, roleOf: project.findRoles(['host'], [at('out')]) }]

test.for([
  ['src/page.js', 'app'],
  ['inner/index.js', 'local-package'],
  ['../linked/index.js', 'local-package'],
  ['node_modules/pushed/index.js', 'local-package'],
  ['node_modules/.generated/index.js', 'local-package'],
  ['node_modules/named/index.js', 'local-package'],
  ['../shared.json', 'loose'],
  ['node_modules/served/index.js', 'registry-package'],
  ['../linked/node_modules/served/index.js', 'registry-package'],
  ['node_modules/host/index.js', 'host'],
  ['out/main.js', 'output'],
])('%s is %s', ([file, place]) => {
  expect(placeOf(at(file), hosts)).toBe(place)
})
