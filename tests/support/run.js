import { execFile } from 'node:child_process'
import path from 'node:path'
import { NODE } from './project.js'

/** The environment of a user's shell: without what `npm run` and Vitest have added, and with the tested Node. */
export function userEnv(extra) {
  const own = /^(npm_package|npm_lifecycle|npm_config_local_prefix|NODE_ENV|NODE_PATH|VITEST|TEST$|CI$)/
  const env = Object.fromEntries(Object.entries(process.env).filter(([key]) => !own.test(key)))
  const bins = [
    path.dirname(NODE),
    ...(process.env.TEST_HOME ? [path.join(process.env.TEST_HOME, 'node_modules/.bin')] : []),
  ]
  return { ...env, PATH: [...bins, env.PATH].join(path.delimiter), ...extra }
}

/** Runs a command to its end, and returns what it printed. */
export function run(cwd, [command, ...args], env) {
  return new Promise((resolve, reject) => {
    execFile(command, args, { cwd, env: userEnv(env) }, (error, stdout) =>
      error ? reject(new Error(error.message + stdout)) : resolve(stdout),
    )
  })
}

/** Yarn 4 does not read npm's settings, so it is told of the registry. */
export async function yarnEnv(cwd) {
  const registry = new URL((await run(cwd, ['npm', 'config', 'get', 'registry'])).trim())
  return {
    YARN_NPM_REGISTRY_SERVER: registry.href,
    YARN_UNSAFE_HTTP_WHITELIST: registry.hostname,
    YARN_ENABLE_IMMUTABLE_INSTALLS: 'false',
    YARN_ENABLE_TELEMETRY: 'false',
  }
}
