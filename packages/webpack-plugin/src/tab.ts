// After a restart of ours, the tab that the first start has opened is still there.
import type { Compiler } from 'webpack'
import { isInMultiCompiler } from './internals.ts'

type SetUp = (middlewares: unknown[], server: { options: { open: unknown[] } }) => unknown[]

/** Keeps the dev server from opening another. Call it as the plugin is applied. */
export function keepTab(compiler: Compiler): void {
  // Most tools obey this.
  process.env.BROWSER = 'none'

  // `--open` outranks webpack-dev-server's option in the config, so the server's merged options are changed.
  function extendDevServer(): void {
    const own = (compiler.options.devServer ||= {}) as { setupMiddlewares?: SetUp }
    const { setupMiddlewares } = own
    own.setupMiddlewares = (middlewares, server) => {
      server.options.open = []
      return setupMiddlewares ? setupMiddlewares(middlewares, server) : middlewares
    }
  }
  if (compiler.options.devServer) return extendDevServer()
  // Among several compilers, to add the option would change which of them are served.
  const mayAdd = compiler.options.devServer === undefined && process.env.WEBPACK_SERVE
  if (mayAdd) queueMicrotask(() => isInMultiCompiler(compiler) || extendDevServer())
}
