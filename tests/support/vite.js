import { createRequire } from 'node:module'
import path from 'node:path'
import { serve } from './serve.js'

export const PLUGIN = `import requireCache from '@require-cache/vite-plugin'`

export function viteArgs({ at }, port, ...flags) {
  const manifest = createRequire(at('noop.js')).resolve('vite/package.json')
  return [path.join(manifest, '../bin/vite.js'), ...flags, '--host', '127.0.0.1', '--port', port]
}

export function serveVite(project, flags = [], options = {}) {
  return serve(project.root, (port) => viteArgs(project, port, ...flags), options)
}

/** The source of a config whose server answers with the value of an expression. */
export function answering(head, expression, { options = '', config = '' } = {}) {
  return `${PLUGIN}; ${head}
    const configureServer = (server) => void server.middlewares.use(async (request, response) => {
      try { response.end(String(await (${expression}))) } catch (error) { response.end('threw ' + error.message) }
    })
    export default { plugins: [requireCache(${options}), { name: 'answer', configureServer }], ${config} }`
}
