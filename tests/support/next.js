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
