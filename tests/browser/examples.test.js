import { browserTest, launch, openTab } from '../support/browser.js'
import { serveExample } from '../support/serve.js'

browserTest.for(['next-app', 'vite-ssr'])('both sides of %s follow an edit', async (name) => {
  const { server, greet } = await serveExample(name)
  const tab = await openTab(await launch(), server, '/')
  await tab.expectInSync({ server: 'Hello, world', client: 'Hello, world' }, { server: 'Hello, world' })
  greet('Edited')
  await tab.expectInSync({ server: 'Edited', client: 'Edited' }, { server: 'Edited' })
})
