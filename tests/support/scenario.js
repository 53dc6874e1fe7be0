import { execFile } from 'node:child_process'
import path from 'node:path'
import { test } from 'vitest'
import { createProject, NODE } from './project.js'

const CONTEXT = path.join(import.meta.dirname, 'context.js')

/** Under Wine, Node fails on pipes, so all three streams go to files. */
const IN_WINE = 'wine "$0" "$@" >../output 2>&1 <../main.mjs; code=$?; cat ../output; exit $code'

/**
 * A test whose body runs in a Node process of its own, in a new project, since Vitest replaces the module
 * loaders that are under test. The body is sent as text: it sees its `context` argument, not its closure.
 */
export function scenario(name, body, { flags = [], env = {}, input, prefix, check, needsLinux } = {}) {
  test.skipIf(needsLinux && process.platform !== 'linux').concurrent(name, async ({ expect }) => {
    const project = createProject(undefined, prefix)
    project.write(
      '../main.mjs',
      `import { run } from '${path.relative(project.at('..'), CONTEXT).replaceAll(path.sep, '/')}'\nawait run(${body}, ${JSON.stringify(input)})`,
    )
    const args = ['--expose-gc', '--pending-deprecation', ...flags, '../main.mjs']
    const command =
      NODE.endsWith('.exe') && process.platform !== 'win32'
        ? ['sh', ['-c', IN_WINE, NODE, ...args]]
        : [NODE, args]
    const options = {
      cwd: project.root,
      env: { ...process.env, NODE_ENV: undefined, VITEST: undefined, ...env },
      timeout: 120_000,
    }
    // The process has to end by itself: nothing of ours may keep it alive.
    const { error, output } = await new Promise((resolve) => {
      execFile(...command, options, (error, stdout, stderr) => resolve({ error, output: stdout + stderr }))
    })
    if (error) throw new Error(`Ended with ${error.signal ?? `code ${error.code}`}:\n${output}`)
    // Older bundlers use deprecated APIs themselves.
    if (!process.env.TEST_BUNDLER) expect(output).not.toMatch(/DeprecationWarning/)
    check?.(output, expect)
    project.remove('..')
  })
}
