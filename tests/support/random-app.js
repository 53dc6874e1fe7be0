// A seeded app of CommonJS and ES modules, and the things that editors, builds and installs do to one.
import fs from 'node:fs'

function createRandom(seed) {
  let state = seed
  return (limit) => (state = (state * 48_271) % 2_147_483_647) % limit
}

const SIZE = 4
const PLACES = { own: 'src', linked: '../linked', copied: 'node_modules/copied' }

/**
 * `src/0.mjs` exports `text`, which spells out the version of every file.
 * @param between Awaited between the steps of an edit, so that the server meets the disk half done.
 */
export function createRandomApp({ at, write, remove, link }, seed, between) {
  const random = createRandom(seed)
  const dirs = { ...PLACES }
  let clock = 0

  const units = Object.keys(PLACES).map((name, rank) => {
    // CommonJS cannot wait for an ES module, so those come first.
    const modules = rank === 0 ? SIZE : random(SIZE + 1)
    const files = Array.from({ length: SIZE }, (_, index) => ({
      name: `${index}.${index < modules ? 'mjs' : 'cjs'}`,
      version: 0,
    }))
    for (const [index, file] of files.entries())
      file.uses = files.filter((_, other) => other === index + 1 || (other > index && random(3) === 0))
    return { name, files, data: { name: 'data.txt', version: 0 } }
  })

  function render(unit, file) {
    const label = `${unit.name}/${file.name}@${file.version}`
    if (file === unit.data) return label
    const ids = file.uses.map(({ name }) => `./${name}`)
    if (unit === units[0] && file === unit.files[1]) ids.push('linked', 'copied')
    const isEsm = file.name.endsWith('.mjs')
    const head = ids.map((id, n) =>
      isEsm ? `import * as m${n} from '${id}'` : `const m${n} = require('${id}')`,
    )
    const parts = [`'${label}'`, ...ids.map((_, n) => `m${n}.text`)]
    const dir = isEsm ? 'import.meta.dirname' : '__dirname'
    if (file.uses.length === 0)
      parts.push(`process.getBuiltinModule('fs').readFileSync(${dir} + '/${unit.data.name}', 'utf8')`)
    return `${head.join('\n')}\n${isEsm ? 'export const ' : 'exports.'}text = [${parts}].join(' ')\n`
  }

  const pathOf = (unit, file) => `${dirs[unit.name]}/${file.name}`
  const save = (unit, file) => write(pathOf(unit, file), render(unit, file))
  function saveAll(unit) {
    if (unit !== units[0])
      write(`${dirs[unit.name]}/package.json`, { name: unit.name, main: unit.files[0].name })
    for (const file of [...unit.files, unit.data]) save(unit, file)
  }

  const edits = {
    save(unit, file) {
      file.version = ++clock
      save(unit, file)
    },
    async 'mend a typo'(unit, file) {
      write(pathOf(unit, file), '( {')
      await between()
      save(unit, file)
    },
    async 'remove and restore'(unit, file) {
      remove(pathOf(unit, file))
      edits.save(unit, unit.files[random(SIZE)])
      await between()
      save(unit, file)
    },
    async 'clean and build'(unit, file) {
      for (const other of [...unit.files, unit.data]) remove(pathOf(unit, other))
      file.version = ++clock
      await between()
      saveAll(unit)
    },
    async rename(unit) {
      const file = unit.files[1 + random(SIZE - 1)]
      const before = pathOf(unit, file)
      file.name = file.name.replace(/^\d+/, String(SIZE + ++clock))
      fs.renameSync(at(before), at(pathOf(unit, file)))
      await between()
      saveAll(unit)
    },
    async 'move the link'() {
      dirs.linked = `../linked-${++clock}`
      units[1].files[random(SIZE)].version = clock
      saveAll(units[1])
      remove('node_modules/linked')
      await between()
      link('node_modules/linked', dirs.linked)
    },
  }

  units.forEach(saveAll)
  link('node_modules/linked', dirs.linked)

  /** Makes one to three edits, and returns their names. */
  return async function editAtRandom() {
    const done = []
    for (let left = 1 + random(3); left > 0; left--) {
      const name = Object.keys(edits)[random(Object.keys(edits).length)]
      const unit = units[random(units.length)]
      const file = [...unit.files, unit.data][random(SIZE + 1)]
      done.push(`${name}: ${pathOf(unit, file)}`)
      await edits[name](unit, file)
    }
    return done
  }
}
