// Runs the tests, and reports which lines of the source ran in any of the processes that they started.
// V8's own coverage is written at exit, and the tests end most servers with SIGKILL. So the bundles count for themselves.
//   npm run test:coverage [-- VITEST_FILTER]
import fs from 'node:fs'
import path from 'node:path'
import { compile } from './compile.js'
import { dirOf, PACKAGES, ROOT, run } from './workspace.js'

const DIR = path.join(ROOT, 'coverage')
const [COUNTS, MERGED] = ['counts', 'merged'].map((name) => path.join(DIR, name))
const nyc = (...args) => run('npx', ['--yes', 'nyc@17', ...args])
const distOf = (name) => path.join(dirOf(name), 'dist')

/** Runs at the top of each bundle, and saves the counts of its thread from time to time. */
function saveCounts(dir) {
  if (globalThis.__coverage__) return
  Object.defineProperty(globalThis, '__coverage__', { value: {} })
  const { openSync, writeSync } = process.getBuiltinModule('node:fs')
  const descriptor = openSync(`${dir}/${Math.random()}.json`, 'w')
  const saved = new Set()
  function save() {
    for (const [file, data] of Object.entries(globalThis.__coverage__)) {
      const hits = ['s', 'f'].flatMap((kind) =>
        Object.keys(data[kind]).flatMap((id) => (data[kind][id] > 0 ? `${kind} ${id} ${file}\n` : [])),
      )
      writeSync(descriptor, hits.filter((hit) => !saved.has(hit) && saved.add(hit)).join(''))
    }
  }
  setInterval(save, Number(process.env.COVERAGE_MS ?? 300)).unref()
  process.on('exit', save)
}

async function instrument(name) {
  await compile(name, distOf(name), { sourcemap: 'inline' })
  const bundles = fs.readdirSync(distOf(name), { recursive: true }).filter((file) => /\.c?js$/.test(file))
  nyc('instrument', '--in-place', '--es-modules', distOf(name))
  return bundles.map((bundle) => {
    const file = path.join(distOf(name), bundle)
    const code = fs.readFileSync(file, 'utf8').replace(/^#!.*/, '')
    fs.writeFileSync(file, `;(${saveCounts})(${JSON.stringify(COUNTS)});${code}`)
    // The bundle starts with a description of its statements, all with a count of 0.
    return [file, new Function(`return ${/var coverageData=(\{.*?hash:"\w+"\});/s.exec(code)[1]}`)()]
  })
}

fs.rmSync(DIR, { recursive: true, force: true })
for (const dir of [COUNTS, MERGED]) fs.mkdirSync(dir, { recursive: true })
process.env.COVERAGE_MS = '300'
const coverage = {}
try {
  for (const name of PACKAGES) Object.assign(coverage, Object.fromEntries(await instrument(name)))
  run(process.execPath, [
    'node_modules/vitest/vitest.mjs',
    'run',
    '--project',
    'main',
    ...process.argv.slice(2),
  ])
} finally {
  for (const name of fs.readdirSync(COUNTS)) {
    for (const [, kind, id, file] of fs
      .readFileSync(path.join(COUNTS, name), 'utf8')
      .matchAll(/^(\w) (\d+) (.*)\n/gm))
      coverage[file][kind][id]++
  }
  // Branches are not counted.
  for (const data of Object.values(coverage)) Object.assign(data, { b: {}, branchMap: {} })
  fs.writeFileSync(path.join(MERGED, 'all.json'), JSON.stringify(coverage))
  nyc(
    'report',
    '--temp-dir',
    MERGED,
    '--reporter=text',
    '--reporter=html',
    '--report-dir',
    path.join(DIR, 'html'),
  )
  for (const name of PACKAGES) await compile(name, distOf(name))
}
