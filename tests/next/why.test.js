import { expect, test } from 'vitest'
import { STARTED } from '../support/log.js'
import { createNextProject, nextConfig, route } from '../support/next.js'
import { serve } from '../support/serve.js'
import { nextArgs } from '../support/server.js'
import { createTerminal } from '../support/why.js'

test("`require-cache why` reaches Next's server, which is a child process", async () => {
  const project = createNextProject()
  const { env, actions } = createTerminal(project)
  project.write('helper.js', '')
  project.write('next.config.js', `require('./helper.js'); ${nextConfig({})}`)
  project.write('app/value/route.js', route('', '1'))
  const server = await serve(project.root, nextArgs(project, 'dev', 'webpack'), { env })
  await expect.poll(() => server.output, { timeout: 60_000 }).toMatch(STARTED)
  await expect.poll(() => actions()).toEqual({ 'helper.js': 'restart' })
})
