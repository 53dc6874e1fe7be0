// While a plugin's server starts, its session only takes notes. Each edit here comes before anything is watched.
import { scenario } from '../support/scenario.js'

const EDITS = [
  'a module that was loaded before the session',
  'a module that was loaded in it',
  'a module that threw',
  'a file that a module has read',
  'the package.json of a local package',
  'the package.json of a package from a registry',
  'a link',
  'a bundled file',
  'a file that something holds',
  'a file of the host',
  'a file in the option restart',
]

for (const edit of EDITS) {
  scenario(
    `an edit to ${edit} is not lost during the start`,
    async ({ assert, input, addPackage, write, patch, link, at, require, until }) => {
      const core = require('@require-cache/core/internal')
      const [early, late, next] = ['early', 'late', 'next'].map((name) => addPackage(name))
      const copy = addPackage('copy', { copy: true })
      next.set('v2')
      for (const { dir } of [late, copy]) write(`${dir}/other.js`, `exports.value = 'v2'`)
      const reader = addPackage('reader')
      const data = write(`${reader.dir}/data.txt`, 'v1')
      write(reader.file, `exports.value = require('fs').readFileSync(${JSON.stringify(data)}, 'utf8')`)
      const broken = addPackage('broken')
      write(broken.file, 'throw new Error("v1")')
      write('node_modules/host/index.js', `require('./inner.js')`)
      for (const file of ['node_modules/host/inner.js', 'bundled.js', 'held.js', 'schema.txt'])
        write(file, '1')
      // File times are coarse. This waits without giving the session a turn.
      const pass = (ms) => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, ms)
      pass(50)

      require('early')
      const restart = input.includes('option') ? ['./schema.txt'] : []
      const project = core.resolveProject(core.resolveOptions({ restart }), process.cwd())
      const roleOf = project.findRoles(['host'], [])
      const steps = []
      const session = core.createSession({
        project,
        logger: core.createLogger(),
        roleOf: (file) => (file === 'holder' ? 'config' : roleOf(file)),
        onReload: ({ changed }) => void steps.push(['hot', ...changed]),
        restart: (changed) => steps.push(['restart', ...changed]),
      })
      for (const name of ['late', 'copy', 'reader', 'host']) require(name)
      assert.throws(() => require('broken'))
      session.follow([at('bundled.js')])
      session.follow([at('held.js')], undefined, { holder: 'holder' })
      pass(50)

      const hot = (file) => ['hot', file]
      const [step, name] = {
        'a module that was loaded before the session': () => [hot(early.set('v2')), 'early'],
        'a module that was loaded in it': () => [hot(late.set('v2')), 'late'],
        'a module that threw': () => [hot(broken.set('v2')), 'broken'],
        'a file that a module has read': () => [hot(write(data, 'v2')), 'reader'],
        'the package.json of a local package': () => [
          hot(patch(`${late.dir}/package.json`, { main: 'other.js' })),
          'late',
        ],
        'the package.json of a package from a registry': () => [
          hot(patch(`${copy.dir}/package.json`, { main: 'other.js' })),
          'copy',
        ],
        'a link': () => (link('node_modules/late', next.dir), [hot(at('node_modules/late')), 'late']),
        'a bundled file': () => [hot(write('bundled.js', '2'))],
        'a file that something holds': () => [['restart', write('held.js', '2')]],
        'a file of the host': () => [['restart', write('node_modules/host/inner.js', '2')]],
        'a file in the option restart': () => [['restart', write('schema.txt', '2')]],
      }[input]()
      await until(() => steps.map((item) => item.slice(0, 2)), [step])
      if (name) assert.equal(require(name).value, 'v2')
    },
    { input: edit },
  )
}

scenario('invalidate reaches a host during its start', async ({ core, addPackage, require, until }) => {
  const internal = require('@require-cache/core/internal')
  addPackage('lib')
  const restarts = []
  internal.createSession({
    project: internal.resolveProject(internal.resolveOptions(), process.cwd()),
    logger: internal.createLogger(),
    onEvict: () => 'the host objects',
    restart: (changed) => restarts.push(changed),
  })
  require('lib')
  core.invalidate(['lib'])
  await until(() => restarts.length, 1)
})

for (const entry of ['@require-cache/vite-plugin', '@require-cache/webpack-plugin/next']) {
  scenario(
    `${entry} loads the rest of core only after the start`,
    async ({ assert, input, write, require }) => {
      const main = write(
        'main.cjs',
        `require('${input}')
        const core = require('@require-cache/core/internal')
        const project = core.resolveProject(core.resolveOptions(), process.cwd())
        const session = core.createSession({ project, logger: core.createLogger() }, {})
        const inspector = new (require('inspector').Session)()
        const urls = []
        const countParts = () => urls.filter((url) => url.endsWith('shared-open.js')).length
        inspector.connect()
        inspector.on('Debugger.scriptParsed', ({ params }) => urls.push(params.url))
        inspector.post('Debugger.enable')
        const before = countParts()
        session.whenOpen().then(() => console.log(before, countParts()))`,
      )
      const { stdout } = require('node:child_process').spawnSync(process.execPath, [main], {
        encoding: 'utf8',
      })
      assert.equal(stdout.trim(), '0 1')
    },
    { input: entry },
  )
}
