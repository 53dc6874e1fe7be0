// Watching itself: faults of the system, and polling.
import { scenario } from '../support/scenario.js'

scenario(
  'a folder that cannot be watched is polled alone, until it is replaced',
  async ({ assert, fs, core, addPackage, remove, require, until }) => {
    const [locked, open] = [addPackage('locked'), addPackage('open')]
    const watchers = new Map()
    const { watch } = fs
    let isLocked = true
    fs.watch = (dir, ...rest) => {
      if (isLocked && dir === `${locked.dir}/dist`)
        throw Object.assign(new Error('denied'), { code: 'EACCES' })
      const watcher = watch(dir, ...rest).on(
        'close',
        () => watchers.get(dir) === watcher && watchers.delete(dir),
      )
      return watchers.set(dir, watcher).get(dir)
    }
    core.watch()
    const read = () => [require('locked').value, require('open').value]
    async function edit(value) {
      read()
      for (const lib of [locked, open]) lib.set(value)
      await until(read, [value, value])
    }
    await edit('v2')
    await edit('v3')
    assert.deepEqual(
      [locked, open].map(({ dir }) => watchers.has(`${dir}/dist`)),
      [false, true],
    )

    // As Windows does for a deleted folder.
    watchers
      .get(`${open.dir}/dist`)
      .emit('error', Object.assign(new Error('not permitted'), { code: 'EPERM' }))
    isLocked = false
    remove(`${locked.dir}/dist`)
    locked.set('v3')
    await edit('v4')
    await until(() => [locked, open].every(({ dir }) => watchers.has(`${dir}/dist`)))
  },
)

scenario('a new folder causes no scan', async ({ assert, fs, core, addPackage, write, require, until }) => {
  const lib = addPackage('lib')
  core.watch()
  async function edit(value) {
    require('lib')
    lib.set(value)
    await until(() => require('lib').value, value)
  }
  await edit('v2')
  const touched = []
  for (const name of ['readdirSync', 'statSync', 'watch']) {
    const original = fs[name]
    fs[name] = (file, ...rest) => (touched.push(String(file)), original(file, ...rest))
  }
  write(`${lib.dir}/dist/unused/a.js`, '')
  await edit('v3')
  assert.deepEqual(
    touched.filter((file) => file.includes('unused')),
    [],
  )
})

scenario(
  'a limit that comes as an error event leads to polling, and is told once',
  async ({ assert, fs, core, addPackage, require, until, logged }) => {
    const lib = addPackage('lib')
    const { watch } = fs
    let opened = 0
    fs.watch = (...args) => {
      const watcher = watch(...args)
      opened++
      setImmediate(() => watcher.emit('error', Object.assign(new Error('too many'), { code: 'EMFILE' })))
      return watcher
    }
    core.watch()
    const counts = []
    for (const value of ['v2', 'v3', 'v4']) {
      require('lib')
      lib.set(value)
      await until(() => require('lib').value, value)
      counts.push(opened)
    }
    assert.equal(counts[2], counts[1])
    assert.equal(logged(/no file watchers left/).length, 1)
  },
)

scenario(
  'a cache folder in node_modules reopens no package’s watcher',
  async ({ assert, fs, core, addPackage, write, require, until }) => {
    const [lib, idle] = ['lib', 'idle'].map((name) => addPackage(name, { copy: true }))
    core.watch()
    require('idle')
    async function edit(value) {
      require('lib')
      lib.set(value)
      await until(() => require('lib').value, value)
    }
    await edit('v2')
    await edit('v3')
    const { watch } = fs
    const opened = []
    fs.watch = (dir, ...rest) => (opened.push(dir), watch(dir, ...rest))
    write('node_modules/.cache/tool/entry', 'x')
    await edit('v4')
    assert.deepEqual(
      opened.filter((dir) => dir.startsWith(idle.dir)),
      [],
    )
  },
)

const POLLING = {
  CHOKIDAR_USEPOLLING: 'core',
  WATCHPACK_POLLING: 'core',
  'server.watch.usePolling': 'vite',
  'watchOptions.poll': 'webpack',
}
for (const [setting, host] of Object.entries(POLLING)) {
  scenario(
    `with ${setting}, a disk that sends no events is followed`,
    async ({
      fs,
      core,
      addPackage,
      write,
      require,
      until,
      startVite,
      vitePlugin,
      watchWebpack,
      webpackPlugin,
      input: host,
    }) => {
      fs.watch = () => Object.assign(new (require('node:events'))(), { close() {} })
      const lib = addPackage('lib', { copy: true })
      write('entry.js', '')
      if (host === 'core') core.watch()
      if (host === 'vite')
        await startVite({ plugins: [vitePlugin()], server: { watch: { usePolling: true } } })
      if (host === 'webpack') await watchWebpack({ plugins: [webpackPlugin()], watchOptions: { poll: 100 } })
      for (const value of ['v2', 'v3', 'v4']) {
        require('lib')
        lib.set(value)
        await until(() => require('lib').value, value)
      }
    },
    { input: host, env: host === 'core' ? { [setting]: 'true' } : {} },
  )
}

scenario(
  'the host’s libraries are watched late, and an edit before that is not lost',
  async ({ assert, write, require, until, logged, told }) => {
    const {
      createLogger,
      createSession,
      resolveOptions,
      resolveProject,
    } = require('@require-cache/core/internal')
    write('node_modules/host/package.json', { name: 'host' })
    write('node_modules/host/index.js', `require('edited'); require('untouched')`)
    for (const name of ['edited', 'untouched']) write(`node_modules/${name}/index.js`, '1')
    const writtenAt = Date.now()
    await until(() => Date.now() - writtenAt > 50) // beyond the slack of file times
    const project = resolveProject(resolveOptions(), process.cwd())
    createSession({ project, logger: createLogger(), roleOf: project.findRoles(['host'], []) })
    require('host')
    write('node_modules/edited/index.js', '2')
    await until(() => logged(told('warn', /edited.index\.js/)).length, 1)
    assert.deepEqual(logged(/untouched|more/), [])
  },
)
