import fs from 'node:fs'
import { expect, test } from 'vitest'
import { stampOf } from '../utils/snapshot.ts'
import { wasLoadedAgain } from './reloads.ts'

const SAVED = import.meta.filename
const NEW = { at: Date.now(), stamp: stampOf(fs.statSync(SAVED)) }
const RELOADS = { '->': undefined, '=>': NEW, '~>': { at: 0, stamp: 'before the save' } }

// "=>" has loaded the module again since the save, "~>" did so before it, and "->" has loaded it only once.
test.for([
  ['nobody has loaded it', [], false],
  ['its one importer has', ['tool => saved'], true],
  ['its importer has not', ['tool -> saved'], false],
  ['that was before the save', ['tool ~> saved'], false],
  ['one of two importers has', ['tool => saved', 'other -> saved'], false],
  ['the config that imports it has run again too', ['tool => config', 'config => saved'], true],
  ['someone keeps the old config', ['tool => config', 'other -> config', 'config => saved'], false],
  ['the tool itself has not run again', ['entry -> tool', 'tool => saved'], true],
])('is a file loaded again if %s', ([, lines, expected]) => {
  const edges = lines.map((line) => line.split(' '))
  const listImporters = (file) =>
    edges
      .filter(([, , imported]) => imported === (file === SAVED ? 'saved' : file))
      .map(([importer, arrow]) => ({ file: importer, reload: RELOADS[arrow] }))
  expect(wasLoadedAgain(SAVED, listImporters)).toBe(expected)
})
