import fs from 'node:fs'
import path from 'node:path'

// A scenario edits files in the process under test. With the functions from before our hooks, it counts as the user.
const { closeSync, mkdirSync, openSync, readFileSync, rmSync, symlinkSync, writeFileSync } = fs

/** Projects find their tools in the `node_modules` above this folder. The compatibility run moves it. */
export const SCRATCH = path.join(process.env.TEST_HOME ?? path.dirname(import.meta.dirname), '.tmp')
export const NODE = process.env.TEST_NODE ?? process.execPath

export const COMMAND = path.join(SCRATCH, '../node_modules/@require-cache/core/bin.js')

export function createProject(parent = SCRATCH, prefix = 'case-') {
  mkdirSync(parent, { recursive: true })
  const project = openProject(path.join(fs.mkdtempSync(path.join(parent, prefix)), 'app'))
  project.write('../package.json', {})
  project.write('package.json', { name: 'app' })
  return project
}

/** An application folder, with the means to change it as a user would. */
export function openProject(root) {
  const at = (file) => path.resolve(root, file)

  function write(file, content) {
    mkdirSync(path.dirname(at(file)), { recursive: true })
    const isData = typeof content !== 'string' && !Buffer.isBuffer(content)
    // Given a path, `writeFileSync` may open it through our hooks.
    const descriptor = openSync(at(file), 'w')
    writeFileSync(descriptor, isData ? JSON.stringify(content) : content)
    closeSync(descriptor)
    return at(file)
  }

  function remove(file) {
    rmSync(at(file), { recursive: true, force: true })
    return at(file)
  }

  function link(file, target) {
    mkdirSync(path.dirname(remove(file)), { recursive: true })
    symlinkSync(at(target), at(file), 'junction')
  }

  function patch(file, change) {
    return write(file, { ...JSON.parse(readFileSync(at(file), 'utf8')), ...change })
  }

  /** A package whose `value` comes from a file behind its entry. It is a link unless `copy` is set. */
  function addPackage(name, { copy = false, esm = false, declare = true, folder, value = 'v1' } = {}) {
    const dir = at(
      folder ?? (copy ? `node_modules/${name}` : `../packages/${Buffer.from(name).toString('hex')}`),
    )
    const set = (next) =>
      write(`${dir}/dist/value.js`, `${esm ? 'export const value' : 'exports.value'} = '${next}'`)
    write(`${dir}/package.json`, {
      name,
      version: '1.0.0',
      type: esm ? 'module' : 'commonjs',
      main: 'index.js',
    })
    write(
      `${dir}/index.js`,
      esm ? `export { value } from './dist/value.js'` : `exports.value = require('./dist/value.js').value`,
    )
    set(value)
    if (!copy) link(`node_modules/${name}`, dir)
    if (declare) {
      const { dependencies } = JSON.parse(readFileSync(at('package.json'), 'utf8'))
      patch('package.json', { dependencies: { ...dependencies, [name]: '*' } })
    }
    return { name, dir, set, file: path.join(dir, 'dist/value.js') }
  }

  return { root, at, write, remove, link, patch, addPackage }
}

export const KINDS = [false, true].flatMap((copy) =>
  [false, true].map((esm) => ({ copy, esm, name: `${copy ? 'copied' : 'linked'}-${esm ? 'esm' : 'cjs'}` })),
)
