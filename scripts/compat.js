// Runs the tests against other versions of Node and of each bundler, and real frameworks and libraries, with
// the packed packages.
//   npm run test:compat [-- NAME_REGEX]
import { spawnSync } from 'node:child_process'
import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { RUNS } from './compat-runs.js'
import { listTarballs, ROOT, run } from './workspace.js'

function install(home, specs, flag, env) {
  fs.mkdirSync(home, { recursive: true })
  fs.writeFileSync(path.join(home, 'package.json'), '{}')
  run('npm', ['install', '--no-audit', '--no-fund', '--loglevel=error', flag, ...specs], {
    cwd: home,
    env: { ...process.env, ...env },
  })
}

/** Node comes from conda-forge. Windows' runs under Wine. */
function installNode(home, major, platform) {
  const isWindows = platform === 'win'
  const target = isWindows ? ['--platform', 'win-64'] : []
  run('micromamba', [
    'create',
    '--quiet',
    '--yes',
    '--prefix',
    home,
    '--override-channels',
    '--channel',
    'conda-forge',
    ...target,
    `nodejs=${major}`,
  ])
  const env = { TEST_NODE: path.join(home, isWindows ? 'node.exe' : 'bin/node') }
  // npm picks the releases that suit the Node that it runs on.
  if (!isWindows) return { ...env, PATH: path.dirname(env.TEST_NODE) + path.delimiter + process.env.PATH }
  Object.assign(env, { WINEPREFIX: path.join(home, 'wine'), WINEDEBUG: '-all' })
  run('wine', ['winecfg', '-v', 'win10'], { env: { ...process.env, ...env }, stdio: 'ignore' })
  return env
}

function listFailedTests(reportFile) {
  if (!fs.existsSync(reportFile)) return []
  return JSON.parse(fs.readFileSync(reportFile, 'utf8'))
    .testResults.flatMap((file) => file.assertionResults)
    .filter(({ status }) => status === 'failed')
    .map(({ fullName }) => fullName)
}

function attempt({ name, node, platform, packages, tests, env }) {
  const home = fs.mkdtempSync(path.join(fs.realpathSync(os.tmpdir()), 'require-cache-compat-'))
  const reportFile = path.join(home, 'report.json')
  try {
    const nodeEnv = node && installNode(path.join(home, '.node'), node, platform)
    install(home, [...packages, ...listTarballs()], '--legacy-peer-deps', nodeEnv)
    console.log(`\n${name}`)
    const vitest = [
      path.join(ROOT, 'node_modules/vitest/vitest.mjs'),
      'run',
      '--project',
      'main',
      '--project',
      'compat',
      '--reporter=default',
      '--reporter=json',
      `--outputFile=${reportFile}`,
    ]
    run(process.execPath, [...vitest, ...tests], {
      env: { ...process.env, TEST_HOME: home, ...nodeEnv, ...env },
    })
    return { isOk: true, failed: [] }
  } catch (error) {
    console.error(error.message)
    return { isOk: false, failed: listFailedTests(reportFile) }
  } finally {
    fs.rmSync(home, { recursive: true, force: true, maxRetries: 10 })
  }
}

const selected = RUNS.filter(({ name }) => new RegExp(process.argv[2] ?? '').test(name))
if (selected.some(({ node }) => node) && spawnSync('micromamba', ['--version']).error) {
  console.error('These tests get other versions of Node with micromamba, which is not on the PATH.')
  process.exit(1)
}
const results = selected.map((entry) => {
  const start = Date.now()
  return { ...attempt(entry), name: entry.name, seconds: Math.round((Date.now() - start) / 1000) }
})
for (const { isOk, name, seconds, failed } of results) {
  console.log(isOk ? 'ok  ' : 'FAIL', name, `(${seconds} s)`)
  for (const title of failed) console.log(`     ${title}`)
}
process.exitCode = results.length > 0 && results.every(({ isOk }) => isOk) ? 0 : 1
