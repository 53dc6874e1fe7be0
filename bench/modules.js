import { createProject } from '../tests/support/project.js'
import { compare, listSizes, measure, ms, percent, print, SCRATCH, times, writeTree } from './util.js'

const OURS = 'require-cache'
const ORIGINAL = 'webpack-clear-require-cache-plugin'

export function createTree(size, esm) {
  const project = createProject(SCRATCH)
  writeTree(project, size, esm)
  project.addPackage('small', { copy: true })
  return project.root
}

export async function leaf() {
  for (const size of listSizes()) {
    console.log(`Edit one leaf of ${size} modules, evict and load again`)
    const root = createTree(size)
    const tools = [OURS, ORIGINAL, 'clear-module', 'decache']
    const results = await compare(size > 2000 ? 3 : 11, tools, (tool) =>
      measure('leaf', root, tool, size, size > 2000 && tool !== OURS ? 3 : 15),
    )
    tools.forEach((tool, i) =>
      print(tool, ms(results[i]), i > 0 ? `${times(results[i] / results[0])} ours` : ''),
    )
  }
}

export async function regex() {
  const root = createTree(10_000)
  for (const [name, label] of [
    ['small', 'two match'],
    ['tree', 'all match'],
  ]) {
    console.log(`Three patterns over 10,000 cached modules, ${label}`)
    const [ours, plugin, original] = await compare(9, [OURS, 'plugin', ORIGINAL], (tool) =>
      measure('regex', root, tool, name),
    )
    print(ORIGINAL, ms(original))
    print('invalidate()', ms(ours), `${times(ours / original)} the original`)
    print('our plugin, after an emit', ms(plugin), `${times(plugin / original)} the original`)
  }
}

export async function overhead() {
  console.log('Load untracked modules, with hooks')
  const cases = [
    ['webpack (CommonJS)', 'cjs', 'webpack'],
    ['2,000 tiny CommonJS modules', 'cjs', 'tree'],
    ['2,000 tiny ES modules', 'esm', 'tree'],
  ]
  for (const [label, format, id] of cases) {
    const root = createTree(2000, format === 'esm')
    const [off, empty, on] = await compare(31, ['off', 'empty', 'on'], (hooks) =>
      measure('overhead', root, hooks, format, id),
    )
    print(label, ms(on), `${percent(on, off)} on ${ms(off)}; an empty hook: ${percent(empty, off)}`)
  }
}

export async function thread() {
  console.log('Start the thread that Node 20 needs for import hooks')
  const [time] = await compare(41, ['thread'], (worker) => measure(worker, import.meta.dirname))
  print('module.register()', ms(time))
}

export function heap() {
  console.log('Heap growth per reload of a leaf and its 4 importers, among 2,000 modules')
  for (const [format, rounds, padding] of [
    ['cjs', 1000, 100_000],
    ['esm', 200, 0],
    ['esm', 200, 100_000],
  ]) {
    const bytes = measure('heap', createTree(2000, format === 'esm'), format, rounds, padding)
    print(
      `${format}, ${rounds} reloads, ${padding ? '100 kB' : 'one-line'} leaf`,
      `${(bytes / 1000).toFixed(2)} kB`,
    )
  }
}

export async function live() {
  console.log('Read a property in a request handler')
  const root = createTree(1)
  const [handle, required] = await compare(5, ['live', 'require'], (how) => measure('live', root, how))
  print('require()', `${required.toFixed(0)} ns`)
  print('live()', `${handle.toFixed(0)} ns`, `${times(required / handle)} faster`)
}
