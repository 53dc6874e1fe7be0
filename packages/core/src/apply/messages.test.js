// The one table that pins the words of the log. Other tests go by the patterns in tests/support/log.js.
import path from 'node:path'
import { afterAll, beforeAll, expect, test, vi } from 'vitest'
import { STARTED, told, WHY_HINT } from '../../../../tests/support/log.js'
import { createProject } from '../../../../tests/support/project.js'
import { withPathsFrom } from '../utils/log.ts'
import { describeRestarting, describeStale, describeStart, describeSuccess, describeWhy } from './messages.ts'

const { root, at, write } = createProject()
for (const file of ['a.js', 'b.js', 'a.md', 'db.js', 'server.js', 'vite.config.js', '.env']) write(file, '')
write('node_modules/lib/package.json', { name: 'lib' })
const LIBRARY = write('node_modules/lib/dist/cache.js', '')

const change = (file, more) => ({ path: at(file), files: [], ...more })
const reason = (kind, chain, name, saved = change('a.js')) => ({
  change: saved,
  holder: { kind, name, chain: chain.map((file) => ({ file: at(file) })) },
})
const evicted = (...changes) => describeSuccess(changes, changes.length, 2)
const restarting = (...args) => describeRestarting(reason(...args))
const stale = (...args) => describeStale([reason(...args)])
const USE_RUN = 'To have the server restart by itself, put `require-cache run` in front of your command.'

beforeAll(() => void vi.stubEnv('npm_package_json', undefined))
afterAll(() => void vi.unstubAllEnvs())

test.for([
  ['a.js changed: evicted 1 module in 2.0 ms', () => evicted(change('a.js')), told('evict', 'a.js')],
  [
    'a.js added: evicted 1 module in 2.0 ms',
    () => evicted(change('a.js', { isAdded: true })),
    told('evict', 'a.js'),
  ],
  ['gone.js deleted: evicted 1 module in 2.0 ms', () => evicted(change('gone.js')), told('evict', 'gone.js')],
  [
    'a.js and 1 more changed: evicted 2 modules in 2.0 ms',
    () => evicted(change('a.js'), change('b.js')),
    told('evict', 'a.js'),
  ],
  // A tool has made a.js from the saved file.
  [
    'a.md changed: evicted 1 module in 2.0 ms',
    () => evicted(change('a.js', { source: at('a.md') })),
    told('evict', 'a.md'),
  ],
  [
    'a.js changed: restarting, since vite.config.js keeps the old version',
    () => restarting('config', ['vite.config.js', LIBRARY, 'a.js']),
    told('restart', 'a.js', 'vite.config.js'),
  ],
  [
    'a.js changed: restarting, since lib has read it, and may have cached it',
    () => restarting('reader', [], LIBRARY),
    told('restart', 'a.js', 'lib'),
  ],
  [
    'a.js changed: restarting, since b.js has used it in another process or thread',
    () => restarting('thread', [], at('b.js')),
    told('restart', 'a.js', 'b.js'),
  ],
  [
    'a.js changed: restarting, since globalThis.db keeps an instance that was made from db.js',
    () => restarting('global', ['db.js'], 'globalThis.db'),
    told('restart', 'a.js', 'globalThis.db'),
  ],
  [
    'a.js changed: restarting, since globalThis.db keeps an export of a.js',
    () => restarting('global-export', ['a.js'], 'globalThis.db'),
    told('restart', 'a.js', 'globalThis.db'),
  ],
  [
    'a.js changed: restarting, since it is in the option `restart`',
    () => restarting('option', []),
    told('restart', 'a.js'),
  ],
  ['a.js changed: restarting', () => restarting('program', []), told('restart', 'a.js')],
  [
    `a.js needs a restart: the entry point server.js keeps the old version (server.js -> db.js -> a.js). The old code stays in use until then. To reload it instead, import it on each use. ${USE_RUN}`,
    () => stale('entry-point', ['server.js', 'db.js', 'a.js']),
    told('warn', 'a.js', 'server.js'),
  ],
  [
    `.env needs a restart: its values were read at the start. The old values stay in use until you stop and start the server, even if it says that it has restarted. ${USE_RUN}`,
    () => stale('env', [], undefined, change('.env')),
    told('warn', '.env'),
  ],
  [
    'Watching for changes. If a save needs a new process, the server starts again by itself.',
    () => describeStart({ canRestart: true }),
    STARTED,
  ],
  [
    'Watching for changes. require-cache cannot restart this process, so some saves only get a warning. To change that, put `require-cache run` in front of your command.',
    () => describeStart({ canRestart: false }),
    STARTED,
  ],
  [
    '`require-cache why` lists each file that does this, and the reason. To leave one out, name it in `keep`.',
    () => describeWhy('keep'),
    WHY_HINT,
  ],
])('%s', ([words, describe, pattern]) => {
  expect(withPathsFrom(root, describe)).toBe(words)
  expect(words).toMatch(pattern)
})

test('a pattern tells the actions and the files apart', () => {
  const line = withPathsFrom(path.dirname(root), () => restarting('program', []))
  expect(
    [told('restart', 'a.js'), told('evict|warn'), told('restart', 'b.js')].map((item) => item.test(line)),
  ).toEqual([true, false, false])
})
