import { scenario } from '../support/scenario.js'

async function randomGraphs({ assert, core, write, require, load, input: { seed, cyclic } }) {
  let state = seed
  const random = (n) => Math.floor(((state = (state * 48_271) % 2_147_483_647) / 2_147_483_647) * n)
  core.track([])

  for (let round = 0; round < 6; round++) {
    const size = 6 + random(14)
    // CommonJS cannot wait for an ES module, so those come first and import the rest.
    const esmCount = random(size - 2)
    const extension = (i) => (i < esmCount ? 'mjs' : random(5) ? 'cjs' : 'json')
    const nodes = Array.from({ length: size }, (_, i) => ({ i, name: `./g${round}-${i}.${extension(i)}` }))
    const isJson = (node) => node.name.endsWith('json')

    function edit(node) {
      const { i, name } = node
      const allowed = nodes.filter((other) =>
        cyclic ? other !== node && (i < esmCount || other.i >= esmCount) : other.i > i,
      )
      node.imports = isJson(node) ? [] : allowed.filter(() => random(size) < 3)
      node.own = random(1e6)
      const value = `[${node.own}, ${cyclic ? '' : node.imports.map((_, k) => `d${k}`)}].reduce((a, b) => (a * 31 + b) % 1e9)`
      const esm = node.imports.map(
        (to, k) => `import d${k} from '${to.name}' ${isJson(to) ? `with { type: 'json' }` : ''}`,
      )
      const cjs = node.imports.map((to, k) => `const d${k} = require('${to.name}')`)
      const lines = i < esmCount ? [...esm, `export default ${value}`] : [...cjs, `module.exports = ${value}`]
      return write(name, isJson(node) ? node.own : [...lines, `globalThis.runs?.push(${i})`].join(';\n'))
    }

    const loadAll = `async (names, load) => {
      const values = []
      for (const name of names) values.push((await load(name, name.endsWith('json') ? { with: { type: 'json' } } : undefined)).default)
      return values
    }`
    const names = nodes.map((node) => node.name)
    const readValues = () => new Function(`return ${loadAll}`)()(names, load)
    nodes.forEach(edit)
    await readValues()

    for (let step = 0; step < 6; step++) {
      const edited = Array.from({ length: 1 + random(2) }, () => nodes[random(size)])
      const expected = new Set(edited)
      for (const node of expected)
        for (const other of nodes) if (other.imports.includes(node)) expected.add(other)
      const { evicted } = core.invalidate(edited.map(edit))
      globalThis.runs = []
      const values = await readValues()
      const where = `seed ${seed}, graph ${round}, step ${step}`
      assert.equal(evicted.length, expected.size, where)
      assert.deepEqual(
        globalThis.runs.sort(),
        [...expected]
          .filter((node) => !isJson(node))
          .map((node) => node.i)
          .sort(),
        where,
      )
      if (cyclic || step % 3 !== 2) continue
      const script = write(
        'fresh.mjs',
        `console.log(JSON.stringify(await (${loadAll})(${JSON.stringify(names)}, (...args) => import(args[0], args[1]))))`,
      )
      assert.deepEqual(
        values,
        JSON.parse(require('node:child_process').execFileSync(process.execPath, [script])),
        where,
      )
    }
  }
}

for (const seed of (process.env.SEEDS ?? '11111,22222,33333').split(',').map(Number)) {
  scenario(`acyclic graphs match a new process (seed ${seed})`, randomGraphs, {
    input: { seed, cyclic: false },
  })
  scenario(`in cyclic graphs exactly the importers run again (seed ${seed})`, randomGraphs, {
    input: { seed, cyclic: true },
  })
}
