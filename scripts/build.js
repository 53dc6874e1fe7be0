import path from 'node:path'
import { compile } from './compile.js'
import { dirOf, PACKAGES } from './workspace.js'

for (const name of PACKAGES) await compile(name, path.join(dirOf(name), 'dist'))
