import { execFile } from 'node:child_process'
import { test } from 'vitest'
import { createProject, NODE } from './project.js'

const CONTEXT = new URL('./context.js', import.meta.url).href

/**
 * A test whose body runs in a Node process of its own, in a new project, since Vitest replaces the module
 * loaders that are under test. The body is sent as text: it sees its `context` argument, not its closure.
 */
export function scenario(name, body, { flags = [], env = {}, input, prefix, check } = {}) {
  test.concurrent(name, async ({ expect }) => {
    const project = createProject(undefined, prefix)
    const main = project.write(
      '../main.mjs',
      `import { run } from '${CONTEXT}'\nawait run(${body}, ${JSON.stringify(input)})`,
    )
    const args = ['--expose-gc', '--pending-deprecation', ...flags, main]
    const options = {
      cwd: project.root,
      env: { ...process.env, NODE_ENV: undefined, VITEST: undefined, ...env },
      timeout: 120_000,
    }
    // The process has to end by itself: nothing of ours may keep it alive.
    const { error, output } = await new Promise((resolve) => {
      execFile(NODE, args, options, (error, stdout, stderr) => resolve({ error, output: stdout + stderr }))
    })
    if (error) throw new Error(`Ended with ${error.signal ?? `code ${error.code}`}:\n${output}`)
    // Older bundlers use deprecated APIs themselves.
    if (!process.env.TEST_BUNDLER) expect(output).not.toMatch(/DeprecationWarning/)
    check?.(output, expect)
    project.remove('..')
  })
}
