import { execFileSync } from 'node:child_process'
import { NODE } from './project.js'

/** Runs a process with these preloads, which imports `page` and edits its leaf twice. Returns the values it saw. */
export function editTwice({ root, write, patch }, preloads, type, extension) {
  patch('package.json', { type })
  const leaf = JSON.stringify(write(`leaf.${extension}`, `export const value = 'one'`))
  write('ours.cjs', `require('@require-cache/core').track(['.'])`)
  write(
    'main.cjs',
    `const read = () => import('./page.${extension}').then((page) => page.value ?? page.default.value)
    read().then(async (first) => {
      const seen = [first]
      for (const value of ['two', 'three']) {
        require('node:fs').writeFileSync(${leaf}, "export const value = '" + value + "'")
        require('@require-cache/core').invalidate([${leaf}])
        seen.push(await read())
      }
      console.log(seen.join())
    })`,
  )
  const args = [...preloads.flatMap((id) => ['--import', id]), 'main.cjs']
  return execFileSync(NODE, args, {
    cwd: root,
    encoding: 'utf8',
    stdio: 'pipe',
    env: { ...process.env, TSX_DISABLE_CACHE: '1' },
  }).trim()
}
