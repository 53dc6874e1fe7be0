// After any burst of edits, a running server answers as a fresh process does.
import { expect, test } from 'vitest'
import { DISKS } from '../support/disks.js'
import { COMMAND, createProject, NODE } from '../support/project.js'
import { createRandomApp } from '../support/random-app.js'
import { listen } from '../support/registered.js'
import { run } from '../support/run.js'
import { serve } from '../support/serve.js'

const ROUNDS = 12
const HOSTS = {
  register: [['--import', '@require-cache/core/register'], listen(`(await import('./src/0.mjs')).text`)],
  run: [[COMMAND, 'run'], `import { text } from './src/0.mjs'\n${listen('text')}`],
}

for (const [name, disk] of Object.entries(DISKS)) {
  // The model of macOS is built on inotify.
  if (name !== 'macOS' || process.platform === 'linux')
    HOSTS[`register, on ${name}`] = [
      ['--require', './disk.cjs', ...HOSTS.register[0]],
      HOSTS.register[1],
      disk,
    ]
}

for (const [index, [host, [args, source, disk = '']]] of Object.entries(HOSTS).entries()) {
  const seed = Number(process.env.SEED ?? 7919) + index
  test(`random edits under ${host} (SEED=${seed - index})`, async () => {
    const project = createProject()
    async function request() {
      for (let left = 3; left > 0; left--)
        await fetch(server.url, { signal: AbortSignal.timeout(200) }).catch(() => {})
    }
    const editAtRandom = createRandomApp(project, seed, request)
    project.write('disk.cjs', disk)
    project.write('server.mjs', source)
    project.write('fresh.mjs', `process.stdout.write((await import('./src/0.mjs')).text)`)
    const server = await serve(project.root, [...args, 'server.mjs'])

    for (let round = 0, edits = []; round <= ROUNDS; round++) {
      if (round > 0) edits = await editAtRandom()
      const expected = await run(project.root, [NODE, 'fresh.mjs'])
      await expect.poll(server.text, { message: `Round ${round}: ${edits.join(', ')}` }).toBe(expected)
    }
  })
}
