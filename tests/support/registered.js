import { expect } from 'vitest'
import { createProject } from './project.js'
import { serve } from './serve.js'

export const HOT = `require('@require-cache/core').hot(module)`

/** The source of a server that answers with the value of an expression, or with what it throws. */
export function listen(expression) {
  return `process.getBuiltinModule('http').createServer(async (request, response) => {
    try { response.end(String(await (${expression}))) } catch (error) { response.end('threw ' + error.message) }
  }).listen(process.env.PORT, '127.0.0.1')`
}

/** Writes `files`, runs `node ...args` and waits for its first answer. */
export async function serveFiles(files, args, options) {
  const project = createProject()
  for (const [file, content] of Object.entries(files)) project.write(file, content)
  const server = await serve(project.root, args, options)
  await expect.poll(server.text).toBeDefined()
  /** Saves a file, and returns what the server has logged once that matches `pattern`. */
  async function save(file, content, pattern = /\[require-cache\].*\n/) {
    const seen = server.output.length
    project.write(file, content)
    await expect.poll(() => server.output.slice(seen)).toMatch(pattern)
    return server.output.slice(seen)
  }
  return Object.assign(server, project, { save })
}

export function serveRegistered(files, entry = 'server.js') {
  return serveFiles(files, ['--import', '@require-cache/core/register', entry])
}
