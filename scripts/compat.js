// Runs the tests against other versions of Node and of each bundler, and real frameworks and libraries, with
// the packed packages.
//   npm run test:compat [-- NAME_REGEX]
import { spawn, spawnSync } from 'node:child_process'
import { once } from 'node:events'
import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import config from '../vitest.config.js'
import { RUNS } from './compat-runs.js'
import { listTarballs, ROOT, run } from './workspace.js'

const INSTALL = ['install', '--no-audit', '--no-fund', '--loglevel=error', '--legacy-peer-deps']
const VITEST = [
  path.join(ROOT, 'node_modules/vitest/vitest.mjs'),
  'run',
  '--project=main',
  '--project=compat',
  '--reporter=default',
  '--reporter=json',
]

const createFolder = () => fs.mkdtempSync(path.join(fs.realpathSync(os.tmpdir()), 'require-cache-compat-'))
const removeFolder = (dir) => fs.promises.rm(dir, { recursive: true, force: true, maxRetries: 10 })

/** Node comes from conda-forge, and Windows' runs under Wine. Returns the environment that selects it. */
function installNode(parent, { node, platform = 'here' }) {
  if (!node) return {}
  const home = path.join(parent, `${node}-${platform}`)
  const isWindows = platform === 'win'
  const TEST_NODE = path.join(home, isWindows ? 'node.exe' : 'bin/node')
  if (!fs.existsSync(home)) {
    const source = [
      '--override-channels',
      '--channel=conda-forge',
      ...(isWindows ? ['--platform=win-64'] : []),
    ]
    run('micromamba', ['create', '--quiet', '--yes', '--prefix', home, ...source, `nodejs=${node}`])
  }
  // npm picks the releases that suit the Node that it runs on.
  if (!isWindows) return { TEST_NODE, PATH: path.dirname(TEST_NODE) + path.delimiter + process.env.PATH }
  const env = { TEST_NODE, WINEPREFIX: path.join(home, 'wine'), WINEDEBUG: '-all' }
  run('wine', ['winecfg', '-v', 'win10'], { env: { ...process.env, ...env }, stdio: 'ignore' })
  return env
}

function listFailures(reportFile) {
  if (!fs.existsSync(reportFile)) return []
  return JSON.parse(fs.readFileSync(reportFile, 'utf8'))
    .testResults.flatMap((file) => file.assertionResults)
    .filter(({ status }) => status === 'failed')
    .flatMap(({ fullName, failureMessages }) => [fullName, ...failureMessages.join('\n').split('\n', 8)])
}

/** Runs go side by side, so each prints its output in one piece when it has ended. */
async function attempt({ name, packages, tests, env }, workers, firstWorker) {
  const start = Date.now()
  const home = createFolder()
  const [logFile, reportFile] = ['output.log', 'report.json'].map((file) => path.join(home, file))
  const log = fs.openSync(logFile, 'a')
  async function succeeds(cwd, command, args) {
    const child = spawn(command, args, {
      cwd,
      env: { ...process.env, TEST_HOME: home, TEST_FIRST_WORKER: firstWorker, ...env },
      stdio: ['ignore', log, log],
      // On Windows, npm is a batch file.
      shell: process.platform === 'win32' && command === 'npm',
    })
    return (await once(child, 'exit'))[0] === 0
  }

  fs.writeFileSync(path.join(home, 'package.json'), '{}')
  const vitest = [...VITEST, `--maxWorkers=${workers}`, `--outputFile=${reportFile}`, ...tests]
  const isOk =
    (await succeeds(home, 'npm', [...INSTALL, ...packages, ...listTarballs()])) &&
    (await succeeds(ROOT, process.execPath, vitest))
  fs.closeSync(log)
  console.log(`\n${name}\n${fs.readFileSync(logFile, 'utf8')}`)
  const failures = listFailures(reportFile)
  await removeFolder(home)
  return { name, isOk, failures, seconds: Math.round((Date.now() - start) / 1000) }
}

/** An install, or a run of one test file, leaves workers idle. So the runs share out the workers of `npm test`. */
async function attemptAll(runs) {
  const lanes = Math.min(runs.length, config.test.maxWorkers)
  const workers = Math.floor(config.test.maxWorkers / lanes)
  const waiting = runs.values()
  const results = []
  async function work(_, lane) {
    for (const entry of waiting) results.push(await attempt(entry, workers, lane * workers))
  }
  await Promise.all(Array.from({ length: lanes }, work))
  return results
}

const selected = RUNS.filter(({ name }) => new RegExp(process.argv[2] ?? '').test(name))
if (selected.some(({ node }) => node) && spawnSync('micromamba', ['--version']).error) {
  console.error('These tests get other versions of Node with micromamba, which is not on the PATH.')
  process.exit(1)
}
const nodes = createFolder()
try {
  const runs = selected.map((entry) => ({ ...entry, env: { ...installNode(nodes, entry), ...entry.env } }))
  const results = await attemptAll(runs)
  for (const { isOk, name, seconds, failures } of results) {
    console.log(isOk ? 'ok  ' : 'FAIL', name, `(${seconds} s)`)
    for (const line of failures) console.log(`     ${line}`)
  }
  process.exitCode = results.length > 0 && results.every(({ isOk }) => isOk) ? 0 : 1
} finally {
  await removeFolder(nodes)
}
