import { expect } from 'vitest'
import { browserTest, launch, openTab } from '../support/browser.js'
import { createProject } from '../support/project.js'
import { serve } from '../support/serve.js'
import { PLUGIN, serveVite } from '../support/vite.js'

const SETUPS = {
  'a pre-bundled CommonJS copy': [{ copy: true }, {}],
  'a pre-bundled ESM copy': [{ copy: true, esm: true }, {}],
  'a copy served from node_modules': [{ copy: true, esm: true }, { exclude: ['shared-lib'] }],
  'a pre-bundled link': [{}, { include: ['shared-lib'] }],
  'a pre-bundled link that is watched by its path': [{ folder: './shared' }, { include: ['shared-lib'] }],
  'a copy with noDiscovery': [
    { copy: true },
    { noDiscovery: true, include: ['shared-lib', 'react', 'react-dom/client'] },
  ],
  'a linked ES module': [{ esm: true }, {}],
}

browserTest.for(Object.keys(SETUPS))('the open tab follows %s, also after a restart', async (name) => {
  const [kind, optimizeDeps] = SETUPS[name]
  const { root, write, addPackage } = createProject()
  const shared = addPackage('shared-lib', kind)
  const serverOnly = addPackage('server-lib', { copy: true })
  write(
    'app.js',
    `
    import { createElement, useEffect } from 'react'
    import { value } from 'shared-lib'
    export function App() {
      useEffect(() => void (document.getElementById('hydrated').textContent = value))
      return createElement('p', { id: 'shared' }, value)
    }`,
  )
  write(
    'client.js',
    `
    import { createElement } from 'react'
    import { hydrateRoot } from 'react-dom/client'
    import { App } from './app.js'
    hydrateRoot(document.querySelector('main'), createElement(App))`,
  )
  write(
    'page.js',
    `
    import { createElement } from 'react'
    import { renderToString } from 'react-dom/server'
    import { value } from 'server-lib'
    import { App } from './app.js'
    export default '<p id="server">' + value + '</p><p id="hydrated"></p><main>' + renderToString(createElement(App)) +
      '</main><script type="module" src="/client.js"></script>'`,
  )
  write(
    'server.mjs',
    `
    import requireCache from '@require-cache/vite-plugin'
    import { createServer } from 'vite'
    const ssr = {
      name: 'ssr',
      configureServer: (vite) => () => vite.middlewares.use((request, response, next) =>
        vite.ssrLoadModule('/page.js')
          .then((page) => vite.transformIndexHtml(request.url, page.default))
          .then((html) => response.setHeader('content-type', 'text/html').end(html), next)),
    }
    const vite = await createServer({
      appType: 'custom',
      server: { host: '127.0.0.1', port: Number(process.env.PORT) },
      optimizeDeps: { entries: ['client.js'], ...${JSON.stringify(optimizeDeps)} },
      plugins: [requireCache({ watch: [${JSON.stringify(kind.folder ?? 'shared-lib')}, 'server-lib'], linked: false }), ssr],
    })
    await vite.listen()`,
  )

  const server = await serve(root, ['server.mjs'])
  const context = await launch()
  let tab = await openTab(context, server, '/')
  const values = { server: 'v1', shared: 'v1' }
  const expectInSync = () => tab.expectInSync({ ...values, hydrated: values.shared }, values)
  await expectInSync()
  for (const value of ['v2', 'v3']) {
    serverOnly.set((values.server = value))
    await expectInSync()
    shared.set((values.shared = value))
    await expectInSync()
  }

  // The browser keeps its cache, and Vite its own.
  await tab.page.close()
  await server.stop()
  shared.set((values.shared = 'v4'))
  tab = await openTab(context, await serve(root, ['server.mjs'], { port: server.port }), '/')
  await expectInSync()
})

// As Astro does, the host reloads the tab for the same save. A tab that fails to load Vite's client never tries again.
browserTest('a tab that is loading when a restart falls due still gets hot updates', async () => {
  const project = createProject()
  const { set } = project.addPackage('preset', { copy: true, esm: true })
  const setColor = (color) => project.write('a.css', `p { color: ${color} }`)
  setColor('rgb(1, 1, 1)')
  project.write('index.html', `<script type="module">import './a.css'</script><p id="word">WORD</p>`)
  project.write(
    'vite.config.mjs',
    `${PLUGIN}; import fs from 'node:fs'; import { value } from 'preset'
    let delay = 0
    function configureServer({ ws, middlewares }) {
      fs.watch('node_modules/preset/dist', { persistent: false }, () => ((delay = 2000), ws.send({ type: 'full-reload' })))
      middlewares.use('/@vite/client', (request, response, next) => setTimeout(next, delay))
    }
    const transformIndexHtml = (html) => html.replace('WORD', value)
    export default { plugins: [requireCache(), { name: 'host', configureServer, transformIndexHtml }] }`,
  )
  const { page, untilQuiet } = await openTab(await launch(), await serveVite(project), '/')
  const look = () => page.evaluate(`[word.textContent, getComputedStyle(word).color].join()`)
  await untilQuiet()
  set('v2')
  await expect.poll(look).toBe('v2,rgb(1, 1, 1)')
  await untilQuiet()
  setColor('rgb(2, 2, 2)')
  await expect.poll(look).toBe('v2,rgb(2, 2, 2)')
})
