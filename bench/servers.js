import { setTimeout as sleep } from 'node:timers/promises'
import { createProject } from '../tests/support/project.js'
import { startServer } from '../tests/support/server.js'
import { APPS, SERVER_ONLY_PAGE } from './apps.js'
import { describePairs, median, ms, print, SCRATCH, takeTurns, times } from './util.js'

const now = () => performance.timeOrigin + performance.now()

async function until(server, isDone) {
  for (const deadline = now() + 60_000; !(await isDone()); await sleep(2)) {
    if (now() > deadline) throw new Error(`The server is stale or down:\n${server.output}`)
  }
}

const shows = (server, value) =>
  until(server, async () => (await server.read('/', 'value').catch(() => {})) === value)

/** From starting the process to its first page. */
async function timeStart(project, args, plugin, linger = 0) {
  const start = now()
  const server = await startServer(project.root, args, { env: { PLUGIN: plugin } })
  try {
    await shows(server, 'v1')
    return now() - start
  } finally {
    await sleep(linger)
    await server.stop()
  }
}

/** From the save to the end of the eviction, and to the end of the fresh response that is asked for then. */
async function timeSaves(project, args, lib) {
  const server = await startServer(project.root, args, { env: { PLUGIN: '1' } })
  const samples = []
  try {
    await shows(server, 'v1')
    for (let round = 2; round <= 22; round++) {
      await sleep(700) // a person's pace: the bundler is idle again
      const seen = server.output.length
      const evictedAt = () => /evicted at ([\d.]+)\n/.exec(server.output.slice(seen))?.[1]
      const start = now()
      lib.set(`v${round}`)
      await until(server, evictedAt)
      await shows(server, `v${round}`)
      samples.push({ total: now() - start, ours: evictedAt() - start })
    }
  } finally {
    await server.stop()
  }
  return { total: median(samples.map(({ total }) => total)), ours: median(samples.map(({ ours }) => ours)) }
}

function createApp(setUp) {
  const project = createProject(SCRATCH)
  project.write(
    'options.cjs',
    `module.exports = {
    onInvalidate: () => console.log('evicted at', performance.timeOrigin + performance.now()),
  }`,
  )
  const lib = project.addPackage('lib', { copy: true })
  // As yalc leaves it, so that a bundle with the package in it is rebuilt too.
  project.patch('package.json', { dependencies: { lib: 'file:.yalc/lib' } })
  return { ...project, lib, args: setUp(project) }
}

export async function servers() {
  for (const [name, setUp] of Object.entries(APPS)) {
    if (!new RegExp(process.argv[3] ?? '').test(name)) continue
    console.log(name)
    const edited = createApp(setUp)
    const { total, ours } = await timeSaves(edited, edited.args, edited.lib)
    // Two fresh copies with one history: a first run that stays up until the bundler has stored its cache.
    const variants = [
      [createApp(setUp), ''],
      [createApp(setUp), '1'],
    ]
    // Vite's command stores Node's compile cache after 10 seconds.
    for (const [app, plugin] of variants)
      await timeStart(app, app.args, plugin, /^Next|bare/.test(name) ? 15_000 : 0)
    const [plain, started] = await takeTurns(name.startsWith('Next') ? 31 : 81, variants, ([app, plugin]) =>
      timeStart(app, app.args, plugin),
    )
    const without = median(plain)
    print('restart to first page, no plugin', ms(without))
    print('start to first page, with the plugin', ms(median(started)), describePairs(started, plain))
    print('save to fresh response', ms(total), `${times(without / total)} faster than a restart`)
    print('of which ours: save to evicted', ms(ours))
    if (!name.startsWith('Next')) continue
    const app = createApp(setUp)
    app.write('pages/index.js', SERVER_ONLY_PAGE)
    const serverOnly = (await timeSaves(app, app.args, app.lib)).total
    print(
      'save to fresh response, server-only package',
      ms(serverOnly),
      `${times(without / serverOnly)} faster`,
    )
  }
}
