import { expect, onTestFinished, test } from 'vitest'
import { createProject } from '../../../../tests/support/project.js'
import { createWatcher } from './watcher.ts'

test('asking again and again for a file that has gone puts off neither its report nor a restart', async () => {
  const { write, remove } = createProject()
  const file = write('entry.js', '1')
  const reported = []
  const watcher = createWatcher((files) => reported.push(...files), console)
  onTestFinished(watcher.close)
  watcher.add(file)
  remove(file)
  const ask = () => watcher.touch(file).then(() => reported.includes(file) && watcher.quietMs() > 1000)
  await expect.poll(ask).toBe(true)
})

test('on macOS, an event that comes 50 ms after another joins its batch', async () => {
  const { write } = createProject()
  const files = ['a.js', 'b.js'].map((name) => write(name, '1'))
  const { platform } = process
  Object.defineProperty(process, 'platform', { value: 'darwin' })
  onTestFinished(() => void Object.defineProperty(process, 'platform', { value: platform }))
  const batches = []
  const watcher = createWatcher((batch) => batches.push(batch), console)
  onTestFinished(watcher.close)
  setTimeout(watcher.touch, 50, files[1])
  await watcher.touch(files[0])
  expect(batches).toEqual([files])
})
