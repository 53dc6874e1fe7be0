import { createRequire } from 'node:module'
import { createProject } from './project.js'

export const BUNDLERS = ['webpack', 'turbopack']

export function createNextProject() {
  const project = createProject()
  project.write('app/layout.js', 'export default ({ children }) => <html><body>{children}</body></html>')
  return project
}

/** The source of a next.config.js. Next 14 has `serverExternalPackages` under another name. */
export function nextConfig({ externals = [], ...config }, options) {
  return `
    const externals = ${JSON.stringify(externals)}
    const config = require('next/package.json').version.startsWith('14.')
      ? { experimental: { serverComponentsExternalPackages: externals } }
      : { serverExternalPackages: externals }
    module.exports = require('@require-cache/webpack-plugin/next').withRequireCache(
      { ...config, ...${JSON.stringify(config)} },
      ${JSON.stringify(options)},
    )`
}

export function nextMajor({ at }) {
  return parseInt(createRequire(at('noop.js'))('next/package.json').version)
}

/** The source of a route handler that `server.read(path, 'value')` can read. */
export function route(imports, expression) {
  return `${imports}
    export const dynamic = 'force-dynamic'
    export const GET = async () => new Response('id="value">' + ${expression})`
}
