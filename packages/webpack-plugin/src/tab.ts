// After a restart of ours, the tab that the first start has opened is still there.
import type { Compiler } from 'webpack'
import { isInMultiCompiler } from './internals.ts'

interface DevServerOptions {
  setupMiddlewares?(middlewares: unknown[], server: { options: { open: unknown[] } }): unknown[]
}

/** `--open` outranks webpack-dev-server's option in the config, so the server's merged options are changed. */
function withoutOpen(options: DevServerOptions): DevServerOptions {
  const { setupMiddlewares } = options
  options.setupMiddlewares = (middlewares, server) => {
    server.options.open = []
    return setupMiddlewares ? setupMiddlewares(middlewares, server) : middlewares
  }
  return options
}

/** Keeps the dev server from opening another. Call it as the plugin is applied. */
export function keepTab(compiler: Compiler): void {
  // Most tools obey this.
  process.env.BROWSER = 'none'

  const { options } = compiler
  if (options.devServer) return void withoutOpen(options.devServer as DevServerOptions)
  if (options.devServer === false || !process.env.WEBPACK_SERVE) return
  // Among several compilers, to add the option would change which of them are served. That shows only later.
  const added = withoutOpen({})
  Object.defineProperty(options, 'devServer', {
    configurable: true,
    get: () => (isInMultiCompiler(compiler) ? undefined : added),
    set(value) {
      Object.defineProperty(options, 'devServer', { value, writable: true })
    },
  })
}
