import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { afterAll, expect, test } from 'vitest'
import { guessReads } from './early.ts'

const dir = fs.mkdtempSync(path.join(os.tmpdir(), 'early-'))
for (const file of ['tokens.json', 'other.json', 'helper.js', 'data/colors.yml']) {
  fs.mkdirSync(path.dirname(path.join(dir, file)), { recursive: true })
  fs.writeFileSync(path.join(dir, file), '')
}
afterAll(() => fs.rmSync(dir, { recursive: true }))

test.for([
  [`fs.readFileSync(new URL('./tokens.json', import.meta.url), 'utf8')`, ['tokens.json']],
  [`readFileSync(path.join(__dirname, 'data', 'colors.yml'), 'utf-8')`, ['data/colors.yml']],
  ['await readFile(`${import.meta.dirname}/tokens.json`)', ['tokens.json']],
  [`const other = 'other.json'\nfs.readJsonSync('tokens.json')`, ['tokens.json']],
  [
    `const name = 'tokens.json'\nconst other = 'other.json'\nreadFileSync(name)`,
    ['tokens.json', 'other.json'],
  ],
  [`readFileSync('helper.js'); readFileSync('missing.json'); readFileSync('data')`, []],
  [`const name = 'tokens.json'`, []],
])('%s', ([source, files]) => {
  expect(guessReads(path.join(dir, 'preset.js'), source)).toEqual(files.map((file) => path.join(dir, file)))
})
