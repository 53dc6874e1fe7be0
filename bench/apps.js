// The same small app on each dev server: one page that shows the value of an external package.
import { nextArgs } from '../tests/support/server.js'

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
