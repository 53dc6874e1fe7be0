// The decision, on graphs that are written out by hand. No file is on the disk, and no module is loaded.
import { createRequire } from 'node:module'
import path from 'node:path'
import { describe, expect, onTestFinished, test } from 'vitest'
import { addEdge } from '../graph/edges.ts'
import { createGraph, nodeIn } from '../graph/graph.ts'
import { getHotRecord } from '../hot/dispose.ts'
import { getServing } from '../node/serving.ts'
import { resolveOptions } from '../project/options.ts'
import { resolveProject } from '../project/project.ts'
import { plan } from './plan.ts'

Object.assign(getServing(), { answered: 2 })

const ROOT = path.resolve('/no/such/app')
const at = (name) => path.join(ROOT, name.replace('~', 'node_modules/'))
const nameOf = (file) => path.relative(ROOT, file).replaceAll(path.sep, '/').replace('node_modules/', '~')

const ARROWS = {
  // It took the module while it loaded.
  '>': { phase: 'load' },
  // It took the module once, before the first request.
  'start>': { phase: 'start-up' },
  // It has asked twice while the server started.
  'twice>': { phase: 'start-up', repeated: 'in time' },
  // It took the module while it loaded, and asks on each request too.
  'also>': { phase: 'load', repeated: 'in a request' },
  // It has no server, and the call that it made while it loaded is in a loop.
  'loop>': { phase: 'load', repeated: 'in time', isSameCall: true },
  // It has asked in the first request alone, or in the newest one.
  'once>': { phase: 'later', lastRequest: { id: 1 } },
  'now>': { phase: 'later', lastRequest: { id: 2 } },
  // It has asked on several requests.
  'each>': { phase: 'later', repeated: 'in a request' },
}

/** Each line is a chain of importers, such as `server.js > app.js each> ~lib/index.js`. `~` is node_modules. */
function draw(lines) {
  const graph = createGraph(at('server.js'))
  for (const words of lines.map((line) => line.split(' '))) {
    for (let index = 1; index < words.length; index += 2) {
      const [importer, imported] = [words[index - 1], words[index + 1]].map((name) => nodeIn(graph, at(name)))
      const edge = addEdge(importer, imported, { kind: 'require', specifier: words[index + 1] })
      Object.assign(edge, ARROWS[words[index]])
    }
  }
  // The hooks have not seen who imported this one.
  nodeIn(graph, at('preset.js')).runsOnce = true
  return graph
}

const ROLES = {
  '~host/index.js': 'host',
  '~host/runner.js': 'runner',
  'loader.js': 'loader',
  '~loader/index.js': 'loader',
  'watched.js': 'watched-config',
  'config.js': 'config',
  instrumentation: 'config',
  'runner-in-a-worker': 'config',
  'out/main.js': 'output',
}
const run = () => {}
const HOSTS = {
  command: { restart: run },
  next: { restart: run },
  vite: { restartInPlace: run },
  // Nitro's worker runs all of its code once.
  nuxt: { restart: run, roles: { 'lib.js': 'config' } },
  webpack: {},
}

function createHost(name, options = {}) {
  const { roles, ...abilities } = HOSTS[name]
  return {
    ...abilities,
    project: resolveProject(resolveOptions(options), ROOT),
    roleOf: (file) => ({ ...ROLES, ...roles })[nameOf(file)],
  }
}

/** @param saves File names, or changes whose `path` is one. */
function decide(host, lines, saves, options) {
  const changes = saves
    .map((save) => (typeof save === 'string' ? { path: save } : save))
    .map((save) => ({ batch: 1, ...save, path: at(save.path), files: [at(save.path)] }))
  const result = plan(changes, { graph: draw(lines), hosts: [createHost(host, options)] })
  const { reasons, evict, checks } = result
  const step = reasons.some(({ restarter }) => restarter)
    ? 'restart'
    : reasons.length > 0
      ? 'warn'
      : evict
        ? 'hot'
        : 'none'
  const describeReason = ({ change, holder, waitsFor }) =>
    `${nameOf(change.path)}: ${waitsFor ? `waits for ${nameOf(waitsFor.path)}` : holder.kind}`
  return {
    step,
    reasons: reasons.map(describeReason),
    evict: evict?.order.map((node) => nameOf(node.file)) ?? [],
    checks: checks.map(describeReason),
  }
}

/** Puts an instance of a class that `lib.js` exports on `globalThis`. */
function addGlobal() {
  const { cache } = createRequire(import.meta.url)
  class Client {}
  cache[at('lib.js')] = { exports: { Client } }
  globalThis.client = new Client()
  onTestFinished(() => {
    delete cache[at('lib.js')]
    delete globalThis.client
  })
}

describe('the step for each holder and host', () => {
  const FREE = ['~host/runner.js > page.js > lib.js']
  // The steps are for the command, Next, Vite and Nitro's worker, and for webpack with no new process. Vite has none
  // either. A dash is a case that the host does not have.
  const TABLE = [
    { holder: 'none', graph: FREE, steps: 'hot hot hot restart hot' },
    { holder: 'the entry point', graph: ['server.js > page.js > lib.js'], steps: 'restart - warn - warn' },
    {
      holder: 'the config',
      graph: [...FREE, 'config.js > lib.js'],
      steps: 'restart restart restart restart warn',
    },
    {
      holder: 'the option',
      graph: FREE,
      options: { restart: ['./lib.js'] },
      steps: 'restart restart restart restart warn',
    },
    { holder: 'instrumentation', graph: ['instrumentation > lib.js'], steps: '- restart - - warn' },
    {
      holder: 'a runner in a worker',
      graph: ['runner-in-a-worker > lib.js'],
      steps: '- - restart restart -',
    },
    { holder: 'a global', graph: FREE, setUp: addGlobal, steps: 'restart restart warn restart warn' },
    {
      holder: 'the dev server',
      graph: ['~host/index.js > tool.js'],
      save: 'tool.js',
      steps: 'restart restart warn - warn',
    },
    {
      holder: 'a native addon',
      graph: ['page.js > a.node'],
      save: 'a.node',
      steps: 'restart restart warn - warn',
    },
  ]
  const cases = TABLE.flatMap((row) =>
    row.steps.split(' ').map((step, index) => ({ ...row, step, host: Object.keys(HOSTS)[index] })),
  )

  test.for(cases.filter(({ step }) => step !== '-'))('$holder, on $host: $step', (row) => {
    row.setUp?.()
    expect(decide(row.host, row.graph, [row.save ?? 'lib.js'], row.options).step).toBe(row.step)
  })
})

const CASES = {
  'an eviction goes up, importers first, and never down': {
    graph: ['~host/runner.js > page.js > lib.js > pool.js'],
    expected: { step: 'hot', evict: ['page.js', 'lib.js'] },
  },
  'it passes through a library': {
    graph: ['~host/runner.js > page.js > ~orm/index.js > lib.js'],
    expected: { step: 'hot', evict: ['page.js', '~orm/index.js', 'lib.js'] },
  },
  'but not with linked: false': {
    graph: ['~host/runner.js > page.js > ~orm/index.js > lib.js'],
    options: { linked: false },
    expected: { step: 'warn', reasons: ['lib.js: third-party'] },
  },
  'it stops at keep': {
    graph: ['server.js > db.js > lib.js'],
    options: { keep: ['./db.js'] },
    expected: { step: 'hot', evict: ['lib.js'] },
  },
  'a held importer that asks on each use stays': {
    graph: ['server.js > router.js each> lib.js'],
    expected: { step: 'hot', evict: ['lib.js'] },
  },
  'a free one goes too': {
    graph: ['server.js each> router.js each> lib.js'],
    expected: { step: 'hot', evict: ['router.js', 'lib.js'] },
  },
  'an ask from the top level holds, however often the importer asks later': {
    graph: ['server.js also> lib.js'],
    expected: { step: 'warn', reasons: ['lib.js: entry-point'] },
  },
  'unless that very ask is in a loop': {
    graph: ['server.js loop> lib.js'],
    expected: { step: 'hot', evict: ['lib.js'] },
  },
  'one ask during the start holds': {
    graph: ['server.js start> lib.js'],
    expected: { step: 'warn', reasons: ['lib.js: entry-point'] },
  },
  'so does one in a request, once another has gone by': {
    graph: ['server.js once> lib.js'],
    expected: { step: 'warn', reasons: ['lib.js: entry-point'] },
  },
  'until then, the next request has to show it': {
    graph: ['server.js now> lib.js'],
    expected: { step: 'hot', evict: ['lib.js'], checks: ['lib.js: entry-point'] },
  },
  'a config may ask twice, and keep both': {
    graph: ['config.js twice> lib.js'],
    expected: { step: 'warn', reasons: ['lib.js: config'] },
  },
  'so may a tool, even in requests': {
    graph: ['config.js > ~babel/index.js each> lib.js'],
    expected: { step: 'warn', reasons: ['lib.js: config'] },
  },
  'a framework of the app is taken at its word': {
    graph: ['server.js > ~framework/index.js each> lib.js'],
    expected: { step: 'hot', evict: ['lib.js'] },
  },
  'what ran before the hooks holds': {
    host: 'next',
    graph: ['preset.js > lib.js', '~host/runner.js > lib.js'],
    expected: { step: 'restart', reasons: ['lib.js: start-up'] },
  },
  'a loader is built with again': {
    host: 'next',
    graph: ['~host/index.js > loader.js > lib.js'],
    expected: { step: 'hot', evict: ['loader.js', 'lib.js'] },
  },
  'a tool under a loader takes a new process': {
    host: 'next',
    graph: ['~host/index.js > ~loader/index.js > ~babel/index.js each> lib.js'],
    expected: { step: 'restart', reasons: ['lib.js: tool'] },
  },
  'and where there is none, starts afresh with a warning': {
    graph: ['~host/index.js > ~loader/index.js > ~babel/index.js each> lib.js'],
    expected: {
      step: 'hot',
      evict: ['~loader/index.js', '~babel/index.js', 'lib.js'],
      checks: ['lib.js: tool'],
    },
  },
  'a config that the host watches is left to its own restart': {
    host: 'vite',
    graph: ['watched.js > lib.js'],
    saves: ['watched.js'],
    expected: { step: 'restart', reasons: ['watched.js: watched-config'] },
  },
  'the output of the bundler runs again': {
    graph: ['~host/index.js > out/main.js > lib.js'],
    expected: { step: 'hot', evict: ['out/main.js', 'lib.js'] },
  },
  'an env file cannot be read again': {
    graph: ['~host/runner.js > page.js'],
    saves: [{ path: '.env', users: [{ kind: 'env' }] }],
    expected: { step: 'warn', reasons: ['.env: env'] },
  },
  'a new process needs no eviction, not even of the free part': {
    host: 'next',
    graph: ['config.js > lib.js', '~host/runner.js > page.js'],
    saves: ['page.js', 'lib.js'],
    expected: { step: 'restart', reasons: ['lib.js: config'] },
  },
  'a restart in place does': {
    host: 'vite',
    graph: ['config.js > theme.js > lib.js', '~host/runner.js > page.js'],
    saves: ['page.js', 'lib.js'],
    expected: { step: 'restart', reasons: ['lib.js: config'], evict: ['page.js', 'theme.js', 'lib.js'] },
  },
  'it is no help where another holder outlasts it': {
    host: 'vite',
    graph: ['config.js > lib.js', 'preset.js > lib.js'],
    expected: { step: 'warn', reasons: ['lib.js: start-up'] },
  },
  'but the option gets its restart for a data file, beside the warning': {
    host: 'vite',
    graph: ['server.js > schema.txt'],
    saves: ['schema.txt'],
    options: { restart: ['./schema.txt'] },
    expected: { step: 'restart', reasons: ['schema.txt: entry-point', 'schema.txt: option'] },
  },
  'hot, restart and warning in one batch': {
    host: 'vite',
    graph: ['config.js > lib.js', 'server.js > held.js', '~host/runner.js > page.js'],
    saves: ['page.js', 'held.js', 'lib.js'],
    expected: {
      step: 'restart',
      reasons: ['held.js: entry-point', 'lib.js: config'],
      evict: ['page.js', 'lib.js'],
    },
  },
  'beside a warning, the independent part is evicted': {
    graph: ['server.js > lib.js', 'server.js each> page.js'],
    saves: ['page.js', 'lib.js'],
    expected: { step: 'warn', reasons: ['lib.js: entry-point'], evict: ['page.js'] },
  },
  'but not what would run against the old code': {
    graph: ['server.js > lib.js', 'server.js each> page.js > lib.js'],
    saves: ['page.js', 'lib.js'],
    expected: { step: 'warn', reasons: ['lib.js: entry-point', 'page.js: waits for lib.js'] },
  },
  'nor the rest of the same package': {
    graph: ['server.js > ~orm/client.js', 'server.js each> ~orm/query.js'],
    saves: ['~orm/client.js', '~orm/query.js'],
    expected: {
      step: 'warn',
      reasons: ['~orm/client.js: entry-point', '~orm/query.js: waits for ~orm/client.js'],
    },
  },
  'a later save does not wait, and repeats no warning': {
    graph: ['server.js > lib.js', 'server.js each> page.js > lib.js'],
    saves: [
      { path: 'page.js', batch: 2 },
      { path: 'lib.js', isReported: true },
    ],
    expected: { step: 'hot', evict: ['page.js'] },
  },
  'what has been warned of is no step by itself': {
    graph: ['server.js > lib.js'],
    saves: [{ path: 'lib.js', isReported: true }],
    expected: { step: 'none' },
  },
  'onInvalidate may load again what the entry point holds': {
    graph: ['server.js > app.js > ~orm/index.js > lib.js'],
    options: { onInvalidate: run },
    expected: { step: 'hot', evict: ['app.js', '~orm/index.js', 'lib.js'], checks: ['lib.js: entry-point'] },
  },
  'it gets an eviction beside a warning too': {
    graph: ['config.js each> other.js', 'server.js > ~orm/index.js > lib.js'],
    options: { onInvalidate: run },
    expected: { step: 'warn', reasons: ['lib.js: entry-point'], evict: ['lib.js'] },
  },
  'a forced change is evicted whoever holds it': {
    graph: ['server.js > app.js > lib.js', 'server.js each> page.js'],
    saves: ['page.js', { path: 'lib.js', isForced: true }],
    expected: { step: 'hot', evict: ['page.js', 'app.js', 'lib.js'] },
  },
}

test.for(Object.keys(CASES))('%s', (name) => {
  const { host = 'webpack', graph, saves = ['lib.js'], options, expected } = CASES[name]
  expect(decide(host, graph, saves, options)).toEqual({ reasons: [], evict: [], checks: [], ...expected })
})

test('a global is only checked afterwards where a dispose handler may remove it', () => {
  addGlobal()
  const { handlers } = getHotRecord(at('page.js'))
  handlers.push(run)
  onTestFinished(() => void handlers.pop())
  expect(decide('webpack', ['server.js each> page.js > lib.js'], ['lib.js'])).toMatchObject({
    step: 'hot',
    checks: ['lib.js: global'],
  })
})

test('a plan leaves the graph and the changes as they are', () => {
  const graph = draw(['config.js > lib.js', 'server.js each> page.js > lib.js'])
  const changes = [{ path: at('lib.js'), files: [at('lib.js')], accept: () => expect.unreachable() }]
  const look = () => [...graph.nodes.values()].map((node) => [node.file, node.version, node.imports.size])
  const before = look()
  expect(plan(changes, { graph, hosts: [createHost('vite')] }).evict.order).toHaveLength(2)
  expect(look()).toEqual(before)
})
