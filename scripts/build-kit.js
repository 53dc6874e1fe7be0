// Builds require-cache-kit: the three packages in one, so that one tarball or git URL is enough.
// It runs as `prepare`, also in a clone where npm has installed the root's dependencies and no workspace.
import fs from 'node:fs'
import path from 'node:path'
import { compile } from './compile.js'
import { PACKAGES, ROOT } from './workspace.js'

const dist = path.join(ROOT, 'dist')
fs.rmSync(dist, { recursive: true, force: true })
for (const name of PACKAGES) await compile(name, path.join(dist, name))

for (const entry of fs.readdirSync(dist, { recursive: true, withFileTypes: true })) {
  if (!entry.isFile()) continue
  const file = path.join(entry.parentPath, entry.name)
  const core = path.relative(entry.parentPath, path.join(dist, 'core')).replaceAll(path.sep, '/')
  const code = fs
    .readFileSync(file, 'utf8')
    .replace(
      /from ['"]@require-cache\/core(?:\/(\w+))?['"]/g,
      (_, subpath = 'index') => `from '${core}/${subpath}.js'`,
    )
  fs.writeFileSync(file, code)
}
