import { execFileSync } from 'node:child_process'
import fs from 'node:fs'
import path from 'node:path'

export const SCRATCH = path.join(import.meta.dirname, '.tmp')

/** A usual number of modules, and ten times that. The command line may name another. */
export const listSizes = () => (Number(process.argv[3]) ? [Number(process.argv[3])] : [2000, 20_000])

export function median(values) {
  const sorted = values.toSorted((a, b) => a - b)
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2
}

/** Runs one of `workers/` in a new process, and returns what it measured. */
export function measure(worker, cwd, ...args) {
  const file = path.join(import.meta.dirname, 'workers', `${worker}.js`)
  const output = execFileSync(process.execPath, ['--expose-gc', file, ...args.map(String)], {
    cwd,
    encoding: 'utf8',
  })
  return JSON.parse(output.trim().split('\n').at(-1))
}

/** Takes turns between the variants, so that a drift in the machine's speed hits all alike. */
export async function takeTurns(rounds, variants, sample) {
  const samples = variants.map(() => [])
  for (let round = 0; round < rounds; round++) {
    for (const index of variants.keys()) {
      const turn = (index + round) % variants.length
      samples[turn].push(await sample(variants[turn]))
    }
  }
  return samples
}

export async function compare(rounds, variants, sample) {
  return (await takeTurns(rounds, variants, sample)).map(median)
}

/** The median of the ratios within each pair, and the range that holds the true one with 95% confidence. */
export function describePairs(values, bases) {
  const ratios = values.map((value, index) => value / bases[index]).sort((a, b) => a - b)
  const rank = Math.max(0, Math.floor(ratios.length / 2 - 0.98 * Math.sqrt(ratios.length)))
  return `${percent(median(ratios), 1)} (${percent(ratios[rank], 1)} to ${percent(ratios.at(-1 - rank), 1)})`
}

/** `node_modules/tree`: module i imports modules 10i+1 to 10i+10, and exports the sum of the leaves. */
export function writeTree(project, size, esm = false) {
  project.write('node_modules/tree/package.json', {
    name: 'tree',
    main: 'm0.js',
    type: esm ? 'module' : 'commonjs',
  })
  for (let i = 0; i < size; i++) {
    const children = Array.from({ length: 10 }, (_, k) => 10 * i + k + 1).filter((child) => child < size)
    const imports = children.map((child) =>
      esm ? `import m${child} from './m${child}.js'` : `const m${child} = require('./m${child}.js')`,
    )
    const sum = ['0', ...children.map((child) => `m${child}`)].join(' + ')
    project.write(
      `node_modules/tree/m${i}.js`,
      [...imports, `${esm ? 'export default' : 'module.exports ='} ${sum}`].join('\n'),
    )
  }
}

export function print(label, value, note = '') {
  console.log(`  ${label.padEnd(52)}${value.padStart(12)}  ${note}`)
}

export const ms = (value) => `${value.toFixed(value < 10 ? 2 : 0)} ms`
export const times = (ratio) => `${ratio.toFixed(ratio < 10 ? 2 : 0)}×`
export const percent = (value, base) => `${value >= base ? '+' : ''}${((value / base - 1) * 100).toFixed(1)}%`

export function clean() {
  fs.rmSync(SCRATCH, { recursive: true, force: true })
}
