// The two questions for each change, on uses and notes that are written out by hand. The files are real.
import fs from 'node:fs'
import path from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { createProject } from '../../../../tests/support/project.js'
import { createActivity } from '../check/activity.ts'
import { compareUses } from '../check/compare.ts'
import { addUse, getLocalThread } from '../check/uses.ts'
import { addEdge, UNSEEN } from '../graph/edges.ts'
import { getNode } from '../graph/graph.ts'
import { getHosts } from '../project/host.ts'
import { resolveOptions } from '../project/options.ts'
import { resolveProject } from '../project/project.ts'
import { stat } from '../utils/disk.ts'
import { stampOfContent, takeSnapshot } from '../utils/snapshot.ts'
import { judgeUses } from './users.ts'

const LIBRARY = { by: ['~views/index.js', 'app.js'] }
const TOOL = { by: ['~tool/index.js'], bundler: true }
const LOADING = { isLoading: true }
const LISTING = { kind: 'list', file: 'db', files: { 'db/1.sql': '' } }

// `file` is used by the code in `by`, and then `save` happens. `~` is node_modules. The outcome is the reason for doing
// nothing, or else who needs the new content: a `module` that can run again, or one who is out of reach.
const CASES = {
  'a module has read it': [LOADING, 'module'],
  'a library has read it': [LIBRARY, 'reader'],
  'another process has read it': [{ thread: 'child' }, 'thread'],
  'a module has read an env file': [{ ...LOADING, file: '.env' }, 'env'],
  'it is in keep': [{ options: { keep: ['./data.txt'] } }, 'kept'],
  'the other process has a plugin': [
    { thread: 'child', notes: [['child', { type: 'session', isOpen: true }]] },
    'session',
  ],

  'the app has written it': [{ ...LOADING, writer: ['local', 'other.js'] }, 'own-write'],
  'the app has, through a library': [
    { ...LOADING, writer: ['local', '~store/index.js', 'other.js'] },
    'own-write',
  ],
  'a library of the app has, from a timer': [
    { ...LOADING, writer: ['local', '~store/index.js'], imports: [['app.js', '~store/index.js']] },
    'own-write',
  ],
  'the app has, and then someone has edited it': [
    { ...LOADING, writer: ['local', 'other.js'], editsAgain: true },
    'module',
  ],
  'the config has written it': [{ ...LOADING, writer: ['local', 'config.js'] }, 'generated module'],
  "the config's helper has": [
    { ...LOADING, writer: ['local', 'gen.js'], imports: [['config.js', 'gen.js']] },
    'generated module',
  ],
  'a tool has, for a library': [{ ...LIBRARY, writer: ['local', 'config.js'] }, 'generated'],
  "a request's child process has": [{ ...LOADING, writer: ['job', 'job.js'] }, 'own-write'],
  'a process that watches files has': [
    { ...LIBRARY, writer: ['child', 'tsc.js'], watcher: ['child', 'src', 'tsc.js'] },
    'reader',
  ],
  'another process has written a module': [
    { kind: 'load', file: 'a.js', writer: ['child', 'tsc.js'] },
    'module',
  ],

  'it appears right after a look': [{ kind: 'look', ...LOADING }, 'appeared'],
  'it appears long after a look': [{ kind: 'look', ...LOADING, age: 5000 }, 'module'],
  'git ignores it, and it was used late': [{ ...LIBRARY, isLate: true, ignored: /data/ }, 'ignored'],
  'git ignores a README that a tool has read': [{ ...TOOL, file: 'README.md', ignored: /README/ }, 'ignored'],
  'the app has': [{ ...LIBRARY, file: 'README.md', ignored: /README/ }, 'reader'],
  'git ignores it, and the start has used it': [{ ...LIBRARY, ignored: /data/ }, 'reader'],
  'git ignores it, in a local package': [
    {
      ...LIBRARY,
      isLate: true,
      ignored: /dist/,
      file: 'lib/dist/a.html',
      files: { 'lib/package.json': { name: 'lib' } },
    },
    'reader',
  ],

  'a new entry of the same kind': [{ ...LISTING, save: { 'db/2.sql': '' } }, 'module'],
  'a deleted entry': [{ ...LISTING, save: { 'db/1.sql': null } }, 'module'],
  'a new folder': [{ ...LISTING, save: { 'db/old/1.sql': '' } }, 'module'],
  'the first entry of another kind': [
    { ...LISTING, age: 5000, reads: 'db/1.sql', save: { 'db/2.psql': 'a' } },
    'module',
  ],
  'one that comes right after the listing': [{ ...LISTING, save: { 'db/app.db': '' } }, 'stray-entry'],
  'a binary one beside text that is read': [
    { ...LISTING, age: 5000, reads: 'db/1.sql', save: { 'db/app.db': '\0' } },
    'stray-entry',
  ],
  'one that git ignores': [
    { ...LISTING, age: 5000, ignored: /\.db$/, save: { 'db/app.db': 'a' } },
    'stray-entry',
  ],
  "a database's companion": [
    { ...LISTING, age: 5000, files: { 'db/app.db': '' }, save: { 'db/app.db-wal': '' } },
    'stray-entry',
  ],
  "an editor's files": [{ ...LISTING, save: { 'db/.1.sql.swp': '', 'db/1.sql~': '' } }, 'no change'],

  'it is read in each request': [{ ...LIBRARY, repeats: true }, 'repeats'],
  "the reader's package watches it": [{ ...LIBRARY, watcher: ['local', '.', '~views/loader.js'] }, 'watcher'],
  'a package that it imports does': [
    {
      ...LIBRARY,
      watcher: ['local', '.', '~chokidar/index.js'],
      imports: [['~views/loader.js', '~chokidar/index.js']],
    },
    'watcher',
  ],
  'another package of the app does': [
    {
      ...LIBRARY,
      watcher: ['local', '.', '~reload/index.js', 'app.js'],
      imports: [['app.js', '~reload/index.js']],
    },
    'reader',
  ],
  'its package does, in another process': [
    { ...LIBRARY, watcher: ['child', '.', '~views/loader.js'] },
    'reader',
  ],
  'a tool has read it again': [{ ...TOOL, readsAgain: true }, 'used-again'],
  'a tool has not': [TOOL, 'reader'],
  'it is deleted under a tool': [{ ...TOOL, save: { 'data.txt': null } }, 'left-to-host'],
  'it is deleted under the config': [
    { ...TOOL, by: ['~tool/index.js', 'config.js'], save: { 'data.txt': null } },
    'reader',
  ],
  'a tool has listed its folder': [{ ...TOOL, ...LISTING, save: { 'db/2.sql': '' } }, 'left-to-host'],
  'the scripts in a package.json that a tool has required': [
    {
      ...TOOL,
      kind: 'load',
      file: 'package.json',
      imports: [['~tool/index.js', 'package.json']],
      save: { 'package.json': '{ "name": "app", "scripts": {} }' },
    },
    'scripts',
  ],
  'its version': [
    {
      ...TOOL,
      kind: 'load',
      file: 'package.json',
      imports: [['~tool/index.js', 'package.json']],
      save: { 'package.json': { name: 'app', version: '2' } },
    },
    'module',
  ],
}

function decide(row) {
  const { kind = 'read', file = 'data.txt', by = ['app.js'], save = { [file]: 'two' } } = row
  const project = createProject()
  const at = (name) => project.at(name.replace('~', 'node_modules/'))
  for (const entry of Object.entries(row.files ?? {})) project.write(...entry)
  if (/read|load/.test(kind) && !stat(at(file))) project.write(file, 'one')
  for (const [from, to] of row.imports ?? []) addEdge(getNode(at(from)), getNode(at(to)), UNSEEN)

  const hosts = getHosts()
  hosts.push({
    project: resolveProject(resolveOptions(row.options), project.root),
    roleOf: (item) => (item === at('config.js') ? 'config' : undefined),
    ...(row.bundler && { bundles: () => false, watches: () => true }),
  })
  onTestFinished(() => void hosts.pop())
  const activity = createActivity()
  const IDS = { local: getLocalThread().id, child: '1', job: '2' }
  const note = (thread, entry) => activity.add({ ...entry, by: IDS[thread], at: Date.now() })
  note('job', { type: 'thread', isJob: true })
  for (const item of row.notes ?? []) note(...item)
  if (row.watcher) {
    const [thread, dir, ...callers] = row.watcher
    note(thread, { type: 'watch', file: at(dir), callers: callers.map(at) })
  }

  const thread = activity.threadOf({ by: IDS[row.thread ?? 'local'] })
  const version = thread.isLocal && !by[0].startsWith('~') ? 0 : undefined
  const user = { thread, module: at(by[0]), callers: by.map(at), isLoading: row.isLoading, version }
  const look = (name) => ({ ...takeSnapshot(at(name)), at: Date.now() - (row.age ?? 0) })
  const saw = kind === 'list' ? { ...look(file), names: fs.readdirSync(at(file)) } : look(file)
  const use = { path: at(file), kind, by: user, saw, repeats: row.repeats, isLate: row.isLate }
  addUse(use)
  if (row.reads) addUse({ path: at(row.reads), kind: 'read', by: user, saw: look(row.reads) })
  compareUses(at(file), true)

  const [writer, ...callers] = row.writer ?? []
  if (writer) note(writer, { type: 'write', file: at(file), callers: callers.map(at) })
  for (const [name, text] of Object.entries(save)) project[text === null ? 'remove' : 'write'](name, text)
  if (writer) note(writer, { type: 'written', file: at(file), stamp: stampOfContent(stat(at(file))) })
  if (row.editsAgain) project.write(file, 'three')
  if (row.readsAgain) use.again = look(file)

  const [change] = compareUses(at(file))
  if (!change) return 'no change'
  const isIgnoredByGit = (item) => row.ignored?.test(path.relative(project.root, item))
  const { dismissed, rest } = judgeUses(change, { activity, isIgnoredByGit }, hosts)
  if (!rest) return dismissed[0].reason.kind
  return rest.users[0]?.kind ?? (rest.isGenerated ? 'generated module' : 'module')
}

test.for(Object.keys(CASES))('%s', (name) => {
  const [row, expected] = CASES[name]
  expect(decide(row)).toBe(expected)
})
