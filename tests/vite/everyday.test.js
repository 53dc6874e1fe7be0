// What tools do in real apps, rebuilt small. Vite alone gets these saves right, so none may take a restart.
import fs from 'node:fs'
import { expect, test } from 'vitest'
import { listLines, told } from '../support/log.js'
import { createProject } from '../support/project.js'
import { waitForQuiet } from '../support/serve.js'
import { answering, serveVite } from '../support/vite.js'

/** An app with a Vite plugin from a registry. The server answers with what the tool's `word` gives. */
async function serveTool(source, files, head = '', options = '') {
  const project = createProject()
  project.write('node_modules/tool/package.json', { name: 'tool', version: '1.0.0' })
  project.write('node_modules/tool/index.js', `const fs = require('node:fs'); ${source}`)
  for (const [file, text] of Object.entries(files)) project.write(file, text)
  const config = answering(`import tool from 'tool'; ${head}`, 'tool.word()', { options })
  project.write('vite.config.mjs', config.replace('plugins: [', 'plugins: [tool.plugin, '))
  const server = await serveVite(project)
  await expect.poll(server.text).toBe('one')
  await waitForQuiet(server)
  // A tool that reads at once may find a file empty that is written in place, and Vite's watcher does not tell it again.
  const save = (file, text) => fs.renameSync(project.write('../saved', text), project.at(file))
  return Object.assign(server, project, { save })
}

async function expectNoRestart(server) {
  await waitForQuiet(server)
  expect(listLines(server.output, told('restart|warn'))).toEqual([])
}

test('posts that come and go, under a tool that has subscribed to the watcher', async () => {
  const server = await serveTool(
    `const posts = new Map(), read = (file) => posts.set(require('node:path').resolve(file), fs.readFileSync(file, 'utf8'))
    exports.word = () => [...posts.values()]
    exports.plugin = { name: 'tool', configureServer({ watcher }) {
      for (const name of fs.readdirSync('posts')) read('posts/' + name)
      watcher.on('add', read).on('change', read).on('unlink', (file) => posts.delete(file))
    } }`,
    { 'posts/a.md': 'one' },
  )
  server.save('posts/b.md', 'two')
  await expect.poll(server.text).toBe('one,two')
  fs.renameSync(server.at('posts/a.md'), server.at('posts/c.md'))
  await expect.poll(server.text).toBe('two,one')
  server.remove('posts/b.md')
  await expect.poll(server.text).toBe('one')
  await expectNoRestart(server)
})

test('a module that a tool generates and then imports', async () => {
  const server = await serveTool(
    `let word
    function generate() {
      fs.mkdirSync('generated', { recursive: true })
      fs.writeFileSync('generated/index.mjs', 'export default ' + JSON.stringify((word = fs.readFileSync('post.md', 'utf8'))))
      return import(require('node:url').pathToFileURL('generated/index.mjs'))
    }
    exports.word = () => word
    exports.plugin = { name: 'tool', buildStart: generate, watchChange: (file) => file.endsWith('.md') && generate() }`,
    { 'post.md': 'one' },
  )
  server.save('post.md', 'two')
  await expect.poll(server.text).toBe('two')
  await expectNoRestart(server)
})

test('a compiled config that goes from the folder of a tool, which has a package.json', async () => {
  const server = await serveTool(
    `let word; exports.word = () => word
    const load = async () => void (word = (await import(require('node:url').pathToFileURL('.tool/config-1.mjs'))).default)
    exports.plugin = { name: 'tool', buildStart: load }`,
    { '.tool/package.json': { name: 'dot-tool' }, '.tool/config-1.mjs': `export default 'one'` },
  )
  server.remove('.tool/config-1.mjs')
  await expectNoRestart(server)
})

test('a translation that a slow tool has named with addWatchFile', async () => {
  const server = await serveTool(
    `const file = require('node:path').resolve('en.json'); let word
    const read = () => (word = JSON.parse(fs.readFileSync(file)))
    exports.word = () => word
    exports.plugin = { name: 'tool', buildStart() { read(); this.addWatchFile(file) }, watchChange() { setTimeout(read, 2000) } }`,
    { 'en.json': '"one"' },
  )
  server.write('en.json', '"two"')
  await expect.poll(server.text).toBe('two')
  await expectNoRestart(server)
})

test('the scripts of a package.json that a tool has required, but not its version', async () => {
  const server = await serveTool(
    `const { version } = require(process.cwd() + '/package.json'); exports.word = () => version`,
    { 'package.json': { name: 'app', version: 'one' } },
  )
  server.write('package.json', JSON.stringify({ name: 'app', version: 'one', scripts: { a: 'b' } }, null, 4))
  await expectNoRestart(server)
  server.patch('package.json', { version: 'two' })
  await expect.poll(server.text).toBe('two')
})

test('an optional config that a tool has tried to import', async () => {
  const project = createProject()
  const lib = project.addPackage('lib', { copy: true })
  project.write('page.js', `export { value } from 'lib'`)
  project.write('node_modules/tool/package.json', { name: 'tool', type: 'module', main: 'index.js' })
  project.write(
    'node_modules/tool/index.js',
    `import url from 'node:url'
    export const load = () => import(url.pathToFileURL('tool.config.js') + '?t=' + Date.now()).catch(() => {})`,
  )
  const expression = `(await load(), await server.ssrLoadModule('/page.js')).value`
  project.write('vite.config.mjs', answering(`import { load } from 'tool'`, expression))
  const server = await serveVite(project)
  await expect.poll(server.text).toBe('v1')
  await waitForQuiet(server)
  // After Vite's own restart, the config's imports are looked through again.
  fs.appendFileSync(project.at('vite.config.mjs'), '// saved')
  await expect.poll(() => server.output).toContain('server restarted')
  await waitForQuiet(server)
  lib.set('v2')
  await expect.poll(server.text).toBe('v2')
  // A file in node_modules that seems to have gone is waited for.
  await waitForQuiet(server, 6000)
  expect(listLines(server.output)).toEqual([expect.stringMatching(told('evict', 'value.js'))])
})

test('a translation that a tool reads as the config loads, and watches with a watcher of its own', async () => {
  const server = await serveTool(
    `let word; const read = () => (word = fs.readFileSync('en.json', 'utf8'))
    exports.word = () => word
    exports.start = () => (read(), fs.watch('.', { persistent: false }, () => setTimeout(read, 1500)))`,
    { 'en.json': 'one' },
    'tool.start()',
  )
  server.write('en.json', 'two')
  await expect.poll(server.text).toBe('two')
  await expectNoRestart(server)
})

test('the option restart reaches a new file in a folder that a tool has scanned once', async () => {
  const server = await serveTool(
    `let names; exports.word = () => names
    exports.plugin = { name: 'tool', configResolved() { names = fs.readdirSync('parts') } }`,
    { 'parts/one': '1' },
    '',
    `{ restart: ['./parts'] }`,
  )
  server.write('parts/two', '2')
  await expect.poll(server.text).toBe('one,two')
  await waitForQuiet(server)
  expect(listLines(server.output)).toEqual([expect.stringMatching(told('restart', 'two'))])
})
