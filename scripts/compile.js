import fs from 'node:fs'
import path from 'node:path'
import { build } from 'rolldown'
import { dirOf, ROOT, run } from './workspace.js'

// Node takes about a millisecond per ES module, so each package is bundled: it loads at every server start.
// The entries in one object share chunks. The others are one file each.
const ENTRIES = {
  core: [
    { index: 'index', internal: 'internal', register: 'register' },
    { command: 'command' },
    { preload: 'preload' },
    { follow: 'follow' },
    { 'hook-thread': 'rewrite/hook-thread' },
  ],
  'webpack-plugin': [{ index: 'index' }, { 'next/index': 'next/index' }],
  'vite-plugin': [{ index: 'index' }, { 'nuxt/index': 'nuxt/index' }],
}

// These and their imports are all that a plugin's start needs, and make one chunk.
const START = {
  name: 'start',
  test: /\b(?:session|project|options|isolated|caller|start|exec|project.env)\.ts$/,
}

/** @param output More of Rolldown's output options. */
export async function compile(name, dir, output) {
  fs.rmSync(dir, { recursive: true, force: true })
  for (const entries of ENTRIES[name]) {
    const input = Object.entries(entries).map(([key, file]) => [
      key,
      path.join(dirOf(name), 'src', `${file}.ts`),
    ])
    // `--require` takes an ES module only while Node's `require(esm)` is on.
    const isPreload = 'preload' in entries || 'follow' in entries
    const format = isPreload ? { format: 'cjs', entryFileNames: '[name].cjs', strict: true } : {}
    const groups = 'internal' in entries ? { codeSplitting: { groups: [START] } } : {}
    await build({
      cwd: dirOf(name),
      input: Object.fromEntries(input),
      platform: 'node',
      external: (id) => id.endsWith('.cjs') || (!id.startsWith('.') && !path.isAbsolute(id)),
      checks: { ineffectiveDynamicImport: !isPreload },
      output: {
        dir,
        chunkFileNames: 'shared-[name].js',
        minifyInternalExports: false,
        comments: false,
        ...format,
        ...groups,
        ...output,
      },
    })
  }
  const tsc = path.join(ROOT, 'node_modules/typescript/bin/tsc')
  run(process.execPath, [tsc, '-p', dirOf(name), '--noCheck', '--emitDeclarationOnly', '--outDir', dir])

  // TypeScript reads an export with a quoted name only from 5.6.
  const types = fs.readFileSync(path.join(dir, 'index.d.ts'), 'utf8')
  const plain = types.replace(/, \w+ as 'module\.exports'/, '')
  if (plain !== types) fs.writeFileSync(path.join(dir, 'index-ts54.d.ts'), plain)
}
