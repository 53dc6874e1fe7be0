// Runs the tests against other versions of Node and of each bundler, with the packed packages.
//   npm run test:compat [-- NAME_REGEX]
import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { listTarballs, ROOT, run } from './workspace.js'

const node = (major) => ({
  name: `node ${major}`,
  install: [`node-${process.platform}-${process.arch}@${major}`, 'memfs@4', 'tsx@4', 'vite@8'],
  tests: ['tests/core/'],
  env: (home) => ({
    TEST_NODE: path.join(home, `node_modules/node-${process.platform}-${process.arch}/bin/node`),
  }),
})
const next = (major, react) => ({
  name: `next ${major}`,
  install: [`next@${major}`, `react@${react}`, `react-dom@${react}`],
  tests: ['tests/next/', 'tests/browser/next', '-t', 'every kind|open tabs'],
})
const vite = (major) => ({
  name: `vite ${major}`,
  install: [`vite@${major}`, 'react@19', 'react-dom@19'],
  tests: ['tests/vite/', 'tests/browser/vite'],
})
const webpack = (name, bundler, version, ...tests) => ({
  name,
  install: [`${bundler}@${version}`, 'memfs@4'],
  tests,
  env: () => ({ TEST_BUNDLER: bundler }),
})

const RUNS = [
  ...[20, 22, 24, 26].map(node),
  next(14, 18),
  next(15, 19),
  next(16, 19),
  ...[6, 7, 8].map(vite),
  webpack('webpack 4', 'webpack', '4', 'tests/webpack/regex-list'),
  webpack('webpack 5.90', 'webpack', '5.90', 'tests/webpack/'),
  webpack('webpack 5', 'webpack', '5', 'tests/webpack/'),
  webpack('rspack 2', '@rspack/core', '2', 'tests/webpack/plugin', 'tests/webpack/load'),
]

function attempt({ name, install, tests, env }) {
  const home = fs.mkdtempSync(path.join(fs.realpathSync(os.tmpdir()), 'require-cache-compat-'))
  try {
    fs.writeFileSync(path.join(home, 'package.json'), '{}')
    run('npm', ['install', '--no-audit', '--no-fund', '--loglevel=error', ...install, ...listTarballs()], {
      cwd: home,
    })
    const manifest = path.join(home, 'node_modules', install[0].replace(/@[^@]+$/, ''), 'package.json')
    console.log(`\n${name}: ${JSON.parse(fs.readFileSync(manifest, 'utf8')).version}`)
    run(
      process.execPath,
      [path.join(ROOT, 'node_modules/vitest/vitest.mjs'), 'run', '--project', 'main', ...tests],
      {
        env: { ...process.env, TEST_HOME: home, ...env?.(home) },
      },
    )
    return true
  } catch {
    return false
  } finally {
    fs.rmSync(home, { recursive: true, force: true })
  }
}

const selected = RUNS.filter(({ name }) => new RegExp(process.argv[2] ?? '').test(name))
const failed = selected.filter((entry) => !attempt(entry))
for (const entry of selected) console.log(failed.includes(entry) ? 'FAIL' : 'ok  ', entry.name)
process.exitCode = failed.length > 0 || selected.length === 0 ? 1 : 0
