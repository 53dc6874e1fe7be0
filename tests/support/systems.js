// Models of other systems, for tests on Linux. Each is the source of a preload.

/** As on macOS: there is no /proc, and `ps` shows no environment once a program has set its title. */
export const NO_PROC = `(${function () {
  const fs = process.getBuiltinModule('node:fs')
  for (const name of ['statSync', 'openSync', 'readdirSync']) {
    const original = fs[name]
    fs[name] = (file, ...rest) => original(String(file).startsWith('/proc') ? '/no-proc' : file, ...rest)
  }
  process.title = 'tool'
}})()`

/** As on macOS: a socket is lost if its sender closes it before the receiver has it. This prints each such close. */
export const DROPS_SOCKETS = `(${function () {
  const { Pipe } = process.binding('pipe_wrap')
  const { prototype: emitter } = process.getBuiltinModule('node:events')
  const { writeUtf8String } = Pipe.prototype
  const { emit } = emitter
  const underWay = new Set()
  Pipe.prototype.writeUtf8String = function (request, text, handle) {
    if (handle) {
      const { close } = handle
      underWay.add(handle)
      console.log('socket sent')
      handle.close = (...args) => (
        underWay.has(handle) && console.log('socket dropped'),
        close.apply(handle, args)
      )
    }
    return writeUtf8String.call(this, request, text, handle)
  }
  emitter.emit = function (event, ...args) {
    if (event === 'internalMessage' && args[0].cmd === 'NODE_HANDLE_ACK') underWay.delete([...underWay][0])
    return emit.call(this, event, ...args)
  }
}})()`

/** Only the name of the platform changes, so the test has to supply cmd.exe or taskkill. */
export const WINDOWS = `Object.defineProperty(process, 'platform', { value: 'win32' })`
