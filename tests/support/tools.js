// Real compilers and dev servers for scenarios.
import nodeFs from 'node:fs'
import { promisify } from 'node:util'

// From before our hooks, so that a listing does not count as the program's.
const { readdirSync } = nodeFs

/** Whether watchpack has read its folders, and no build is due. Rspack can lose an edit that comes sooner. */
function isIdle(compiler) {
  if (compiler.compilers) return compiler.compilers.every(isIdle)
  const { watching, watchFileSystem } = compiler
  const { fileWatchers = new Map(), aggregateTimer } = watchFileSystem.watcher ?? {}
  const isScanning = [...fileWatchers.values()].some(({ watcher }) => watcher.directoryWatcher.initialScan)
  return Boolean(watching.watcher) && !watching.running && !aggregateTimer && !isScanning
}

export function createTools({ root, at, require, load, fs, until }, cleanups) {
  // webpack builds once more for files that are about as young as its start.
  function backdate() {
    const past = new Date(Date.now() - 60_000)
    for (const entry of readdirSync(at('..'), { recursive: true }))
      fs.lutimesSync(at(`../${entry}`), past, past)
    fs.utimesSync(at('..'), past, past)
  }

  function createCompiler(config) {
    const bundler = require(process.env.TEST_BUNDLER ?? 'webpack')
    const complete = (own) => ({
      mode: 'development',
      target: 'node20',
      devtool: false,
      context: root,
      entry: './entry.js',
      ...own,
      output: { path: at('out'), filename: '[name].js', library: { type: 'commonjs2' }, ...own.output },
    })
    return bundler(Array.isArray(config) ? config.map(complete) : complete(config))
  }

  async function watchWebpack(config, { memory = false } = {}) {
    backdate()
    const compiler = createCompiler(config)
    if (memory) compiler.outputFileSystem = require('memfs').memfs().fs
    const state = { compiler, builds: 0 }
    await new Promise((resolve, reject) => {
      compiler.watch(
        config.watchOptions ?? {},
        (error) => (state.builds++, error ? reject(error) : resolve()),
      )
    })
    let closing
    state.close = () => (closing ??= promisify(compiler.close).call(compiler))
    cleanups.push(state.close)
    await until(() => isIdle(compiler))
    return state
  }

  async function buildWebpack(config) {
    const compiler = createCompiler(config)
    await promisify(compiler.run).call(compiler)
    await promisify(compiler.close).call(compiler)
  }

  async function startVite(config) {
    const { createServer } = await load('vite')
    const server = await createServer({
      root,
      configFile: false,
      appType: 'custom',
      clearScreen: false,
      ...config,
      server: { middlewareMode: true, ws: false, ...config.server },
    })
    cleanups.push(async () => {
      await server.close()
      // A request that was under way opens Vite's watcher again, also without the plugin.
      await server.watcher.close()
    })
    return server
  }

  /** How many files and folders this process watches. Linux only. */
  function countWatches() {
    const read = (fd) =>
      fs.existsSync(`/proc/self/fdinfo/${fd}`) && fs.readFileSync(`/proc/self/fdinfo/${fd}`, 'utf8')
    return (
      fs
        .readdirSync('/proc/self/fdinfo')
        .map(read)
        .join('\n')
        .match(/^inotify wd/gm)?.length ?? 0
    )
  }

  return {
    watchWebpack,
    buildWebpack,
    startVite,
    countWatches,
    webpackPlugin: (options) => require('@require-cache/webpack-plugin')(options),
    vitePlugin: (options) => require('@require-cache/vite-plugin')(options),
  }
}
