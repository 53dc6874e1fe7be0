import { browserTest, launch, openTab } from '../support/browser.js'
import { BUNDLERS, createNextProject, nextConfig } from '../support/next.js'
import { serve } from '../support/serve.js'
import { nextArgs } from '../support/server.js'

browserTest.for(BUNDLERS)('open tabs of both routers follow on %s', async (bundler) => {
  const project = createNextProject()
  const { write, addPackage } = project
  const serverOnly = addPackage('server-lib', { copy: true })
  const shared = addPackage('shared-lib', { copy: true, esm: true })
  write(
    'widget.js',
    `'use client'
    import { useEffect, useState } from 'react'
    import { value } from 'shared-lib'
    export default function Widget() {
      const [mounted, setMounted] = useState()
      useEffect(() => setMounted(true), [])
      return <><p id="shared">{value}</p><p id="hydrated">{mounted && value}</p></>
    }`,
  )
  const imports = (up) => `import { value } from 'server-lib'; import Widget from '${up}/widget.js'\n`
  write(
    'app/new/page.js',
    `${imports('../..')}
    export const dynamic = 'force-dynamic'
    export default function Page() { return <><p id="server">{value}</p><Widget /></> }`,
  )
  write(
    'pages/old.js',
    `${imports('..')}
    export const getServerSideProps = () => ({ props: { text: value } })
    export default function Page({ text }) { return <><p id="server">{text}</p><Widget /></> }`,
  )
  write('next.config.js', nextConfig({ externals: ['server-lib'] }, { watch: ['server-lib', 'shared-lib'] }))

  const server = await serve(project.root, nextArgs(project, 'dev', bundler))
  const context = await launch()
  const tabs = [await openTab(context, server, '/new'), await openTab(context, server, '/old')]
  const values = { server: 'v1', shared: 'v1' }
  async function expectInSync() {
    for (const tab of tabs) await tab.expectInSync({ ...values, hydrated: values.shared }, values)
  }
  await expectInSync()
  for (const value of ['v2', 'v3']) {
    serverOnly.set((values.server = value))
    await expectInSync()
    shared.set((values.shared = value))
    await expectInSync()
  }
  for (const tab of tabs) await tab.page.reload()
  await expectInSync()
})
