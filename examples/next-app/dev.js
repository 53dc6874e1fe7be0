// Stands in for `yalc push` or a code generator: it keeps a copy of ./greeting in node_modules.
// Next refreshes a symlinked package by itself, but not real files there.
import { spawn } from 'node:child_process'
import fs from 'node:fs'
import { createRequire } from 'node:module'

function publish() {
  try {
    fs.cpSync('greeting', 'node_modules/@acme/greeting', { recursive: true })
  } catch (error) {
    if (error.code !== 'ENOENT') throw error // an editor's temporary file
  }
}
publish()
fs.watch('greeting', { persistent: false }, publish)

const bin = createRequire(import.meta.url).resolve('next/dist/bin/next')
const next = spawn(process.execPath, [bin, 'dev', '-H', 'localhost', ...process.argv.slice(2)], {
  stdio: 'inherit',
})
next.on('exit', (code) => (process.exitCode = code ?? 0))
for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => next.kill(signal))
