import fs from 'node:fs'
import { expect, onTestFailed, onTestFinished } from 'vitest'
import { COMMAND, createProject } from './project.js'
import { startServer } from './server.js'

/** A server that lasts for the current test, and shows its output if that fails. */
export async function serve(cwd, args, options) {
  const server = await startServer(cwd, args, options)
  onTestFailed(() => console.log(server.output))
  onTestFinished(server.stop)
  return server
}

/** A tool gets a second to use a file again, so only a longer quiet shows that no restart follows. */
export async function waitForQuiet(server, ms = 2000) {
  let [length, since] = [server.output.length, Date.now()]
  function quietMs() {
    if (server.output.length !== length) [length, since] = [server.output.length, Date.now()]
    return Date.now() - since
  }
  await expect.poll(quietMs, { timeout: 60_000 }).toBeGreaterThan(ms)
}

export async function serveExample(name, { env, args = [] } = {}) {
  const project = createProject()
  const filter = (file) => !/[\\/](node_modules|\.next)$/.test(file)
  fs.cpSync(new URL(`../../examples/${name}`, import.meta.url), project.root, { recursive: true, filter })
  const read = (file) => fs.readFileSync(project.at(file), 'utf8')
  if (name.endsWith('-ssr'))
    project.link(`node_modules/${JSON.parse(read('greeting/package.json')).name}`, 'greeting')
  const withCommand = env?.WITHOUT_PLUGIN ? [] : [COMMAND, 'run']
  const words = name === 'next-app' ? ['dev.js', '-H', '127.0.0.1', ...args] : [...withCommand, 'server.js']
  const server = await serve(project.root, words, { env })
  const edit = (file, from, to) => project.write(file, read(file).replace(from, to))
  return { server, edit, root: project.root, greet: (text) => edit('greeting/index.js', /'.*'/, `'${text}'`) }
}
