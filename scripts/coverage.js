// Runs the tests, and reports which lines of the source ran in any of the processes that they started.
//   npm run test:coverage [-- VITEST_FILTER]
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import fs from 'node:fs'
import path from 'node:path'
import { compile } from './compile.js'
import { dirOf, PACKAGES, ROOT, run } from './workspace.js'

const RAW = path.join(ROOT, 'coverage/raw')
const OURS = path.join(ROOT, 'coverage/ours')
// Node writes its counts at exit, but the tests end most servers with SIGKILL.
const banner = `setInterval(process.getBuiltinModule('node:v8').takeCoverage, 500).unref();`

const build = (output) =>
  Promise.all(PACKAGES.map((name) => compile(name, path.join(dirOf(name), 'dist'), output)))

/** The counts for Next and Vite would fill the disk, so only those for our bundles are kept. */
function prune() {
  for (const name of fs.readdirSync(RAW)) {
    try {
      const { result } = JSON.parse(fs.readFileSync(path.join(RAW, name), 'utf8'))
      const ours = result.filter(({ url }) => /\/packages\/[\w-]+\/dist\//.test(url) && !url.includes('.tmp'))
      if (ours.length > 0) fs.writeFileSync(path.join(OURS, name), JSON.stringify({ result: ours }))
      fs.rmSync(path.join(RAW, name))
    } catch (error) {
      // A file that is still being written is read in the next round.
      if (!(error instanceof SyntaxError)) throw error
    }
  }
}

fs.rmSync(path.dirname(RAW), { recursive: true, force: true })
for (const dir of [RAW, OURS]) fs.mkdirSync(dir, { recursive: true })
await build({ sourcemap: true, banner })
try {
  const args = ['node_modules/vitest/vitest.mjs', 'run', '--project', 'main', ...process.argv.slice(2)]
  const env = { ...process.env, NODE_V8_COVERAGE: RAW }
  const timer = setInterval(prune, 2000)
  const [code] = await once(spawn(process.execPath, args, { cwd: ROOT, env, stdio: 'inherit' }), 'exit')
  clearInterval(timer)
  prune()
  const report = ['report', '--merge-async', '--temp-directory', OURS, '--reporter=text', '--reporter=html']
  run('npx', ['--yes', 'c8@10', ...report])
  process.exitCode = code
} finally {
  await build()
}
