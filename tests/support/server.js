import { spawn, spawnSync } from 'node:child_process'
import { once } from 'node:events'
import { createRequire } from 'node:module'
import net from 'node:net'
import { setTimeout } from 'node:timers/promises'
import { NODE } from './project.js'

// A port that the system picks may go to another test before the server takes it. So each of Vitest's workers has
// a range of its own, below those that the system hands out. `npm run test:compat` numbers them across its runs.
const PORTS = 200
const WORKER = Number(process.env.TEST_FIRST_WORKER ?? 0) + Number(process.env.VITEST_POOL_ID ?? 0)
const FIRST_PORT = 16_000 + (WORKER % 64) * PORTS
let lastOffset = process.pid

export async function findPort() {
  for (let tries = 1; ; tries++) {
    const port = FIRST_PORT + (++lastOffset % PORTS)
    const probe = net.createServer().listen(port, '127.0.0.1')
    try {
      await once(probe, 'listening')
      await once(probe.close(), 'close')
      return String(port)
    } catch (error) {
      if (tries === PORTS) throw error
    }
  }
}

/** Starts `node ...args` on a free loopback port, which it gets as `PORT`. `args` may be a function of the port. */
export async function startServer(cwd, args, { env, port } = {}) {
  port ??= await findPort()
  const child = spawn(NODE, typeof args === 'function' ? args(port) : args, {
    cwd,
    // In a group of its own, so that its children end with it.
    detached: true,
    env: {
      ...process.env,
      NODE_ENV: undefined,
      VITEST: undefined,
      TEST: undefined,
      CI: undefined,
      NEXT_TELEMETRY_DISABLED: '1',
      PORT: port,
      ...env,
    },
  })
  const exited = once(child, 'exit').then(([code]) => code)
  const server = {
    url: `http://127.0.0.1:${port}`,
    port,
    child,
    exited,
    output: '',
    text: async (route = '/') => (await fetch(server.url + route)).text(),
    /** The text of the element with this id in the server's HTML. */
    read: async (route, id) => new RegExp(`id="${id}"[^>]*>([^<]*)`).exec(await server.text(route))?.[1],
    async stop() {
      // scripts/coverage.js saves its counts on a timer.
      if (process.env.COVERAGE_MS) await setTimeout(2 * process.env.COVERAGE_MS)
      try {
        if (process.platform === 'win32') spawnSync('taskkill', ['/pid', child.pid, '/t', '/f'])
        else process.kill(-child.pid, 'SIGKILL')
      } catch (error) {
        if (error.code !== 'ESRCH') throw error
      }
      await exited
    },
  }
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (chunk) => (server.output += chunk))
  return server
}

/** The arguments of `next <command>` for the version that the project finds. */
export function nextArgs(project, command, bundler) {
  const require = createRequire(project.at('noop.js'))
  const major = parseInt(require('next/package.json').version)
  const flags = { webpack: major >= 16 ? ['--webpack'] : [], turbopack: major >= 16 ? [] : ['--turbo'] }
  const host = command === 'build' ? [] : ['-H', '127.0.0.1']
  return [require.resolve('next/dist/bin/next'), command, ...(flags[bundler] ?? []), ...host]
}
