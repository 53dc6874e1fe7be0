// Models of disks whose events cannot be trusted. Each gives the source of a preload for the server.

/** Drops each event for which `isLost`, an expression over the file's `name`, holds. */
export function losing(isLost) {
  return `(${function (isLost) {
    const fs = process.getBuiltinModule('node:fs')
    const { watch } = fs
    fs.watch = (dir, options, listener) =>
      watch(dir, options, (event, name) => isLost(name) || listener(event, name))
  }})((name) => ${isLost})`
}

/**
 * As libuv has it on macOS: a watcher goes by its path and may be recursive, events come in bundles 50 ms apart,
 * and those that wait are lost whenever a folder's watcher opens or closes. `globalThis.watchers` counts them.
 */
export const MACOS = `(${function () {
  const [fs, path, Emitter] = ['fs', 'path', 'events'].map((id) => process.getBuiltinModule(id))
  const { watch } = fs
  const waiting = []
  globalThis.watchers = 0
  setInterval(() => waiting.splice(0).forEach((send) => send()), 50).unref()
  Object.defineProperty(process, 'platform', { value: 'darwin' })

  fs.watch = (root, options, listener) => {
    if (!fs.statSync(root).isDirectory()) return watch(root, options, listener)
    const parts = []
    function add(dir) {
      try {
        const part = watch(dir, { persistent: false }, (event, name) => {
          waiting.push(() => listener(event, path.relative(root, path.join(dir, name))))
          if (options.recursive && event === 'rename') addIfFolder(path.join(dir, name))
        })
        parts.push(part.on('error', () => {}))
        if (options.recursive) for (const name of fs.readdirSync(dir)) addIfFolder(path.join(dir, name))
      } catch {
        // It has gone again.
      }
    }
    const addIfFolder = (file) => fs.lstatSync(file, { throwIfNoEntry: false })?.isDirectory() && add(file)
    function count(change) {
      globalThis.watchers += change
      waiting.length = 0
    }
    add(root)
    count(1)
    return Object.assign(new Emitter(), { close: () => (parts.forEach((part) => part.close()), count(-1)) })
  }
}})()`

export const DISKS = {
  'a mount with no events': losing('true'),
  'a disk that loses every third event': losing(
    '(globalThis.events = (globalThis.events ?? 0) + 1) % 3 === 0',
  ),
  macOS: MACOS,
}
