import { execFile } from 'node:child_process'
import fs from 'node:fs'
import { COMMAND, NODE } from './project.js'

/** Gives the test a temporary folder of its own, and so no other servers. */
export function createTerminal({ root, at }) {
  const env = { TMPDIR: at('../tmp') }
  fs.mkdirSync(env.TMPDIR)
  const why = (args, cwd = root) =>
    new Promise((resolve) =>
      execFile(
        NODE,
        [COMMAND, 'why', ...args],
        { cwd, env: { ...process.env, ...env } },
        (error, stdout, stderr) => resolve({ code: error?.code ?? 0, stdout, stderr }),
      ),
    )
  const ask = async (...files) => JSON.parse((await why(['--json', ...files])).stdout)
  const actions = async (...files) =>
    Object.fromEntries((await ask(...files)).map(({ file, action }) => [file, action]))
  return { env, why, ask, actions }
}
