// The same small app on each dev server: one page that shows the value of an external package.
import { createRequire } from 'node:module'
import path from 'node:path'
import { nextArgs } from '../tests/support/server.js'

function viteArgs({ at }, port) {
  const manifest = createRequire(at('noop.js')).resolve('vite/package.json')
  return [path.join(manifest, '../bin/vite.js'), '--host', '127.0.0.1', '--port', port]
}

const next = (bundler) => (project) => {
  project.write(
    'pages/index.js',
    `
    import { value } from 'lib'
    export default () => <p id="value">{value}</p>
    export const getServerSideProps = () => ({ props: {} })`,
  )
  project.write(
    'next.config.js',
    `
    module.exports = process.env.PLUGIN ? require('@require-cache/webpack-plugin/next').withRequireCache({}, require('./options.cjs')) : {}`,
  )
  return nextArgs(project, 'dev', bundler)
}

function writeServer(project, setUp) {
  project.write(
    'page.js',
    `import { value } from 'lib'; export const html = '<p id="value">' + value + '</p>'`,
  )
  project.write(
    'server.mjs',
    `
    import http from 'node:http'
    import options from './options.cjs'
    ${setUp}
    http.createServer(async (_, response) => response.end((await load()).html)).listen(process.env.PORT, '127.0.0.1')`,
  )
  return ['server.mjs']
}

/** For Next: with this page the package stays out of the browser's bundle, so no build follows a save. */
export const SERVER_ONLY_PAGE = `
  import { value } from 'lib'
  export default ({ text }) => <p id="value">{text}</p>
  export const getServerSideProps = () => ({ props: { text: value } })`

export const APPS = {
  'Next, webpack': next('webpack'),
  'Next, Turbopack': next('turbopack'),
  Vite: (project) =>
    writeServer(
      project,
      `
      import { createServer } from 'vite'
      const plugins = process.env.PLUGIN ? [(await import('@require-cache/vite-plugin')).default(options)] : []
      const vite = await createServer({ plugins, appType: 'custom', server: { middlewareMode: true, ws: false } })
      const load = () => vite.ssrLoadModule('/page.js')`,
    ),
  'Vite, bare'(project) {
    project.write('page.js', `export { value } from 'lib'`)
    project.write(
      'vite.config.mjs',
      `import options from './options.cjs'
      const ours = process.env.PLUGIN ? [(await import('@require-cache/vite-plugin')).default(options)] : []
      const configureServer = (server) => void server.middlewares.use(async (_, response) =>
        response.end('<p id="value">' + (await server.ssrLoadModule('/page.js')).value + '</p>'))
      export default { plugins: [...ours, { name: 'page', configureServer }] }`,
    )
    return (port) => viteArgs(project, port)
  },
  webpack: (project) =>
    writeServer(
      project,
      `
      import { createRequire } from 'node:module'
      const require = createRequire(import.meta.url)
      const plugins = process.env.PLUGIN ? [require('@require-cache/webpack-plugin')(options)] : []
      const output = { libraryTarget: 'commonjs2' }
      const config = { mode: 'development', target: 'node', entry: './page.js', externals: { lib: 'commonjs lib' }, output, plugins }
      await new Promise((resolve) => require('webpack')({ ...config, watch: true }, resolve))
      const load = () => require('./dist/main.js')`,
    ),
}
