// What it costs to follow a project.
import { createProject } from '../tests/support/project.js'
import { createTree } from './modules.js'
import { listSizes, measure, median, ms, print, SCRATCH, times, writeTree } from './util.js'

function createWorkspace(unusedPerPackage) {
  const project = createProject(SCRATCH)
  for (let p = 0; p < 200; p++) {
    const { dir } = project.addPackage(`lib${p}`)
    // Half lie beside the files that are loaded, and half in folders of their own.
    for (let i = 0; i < unusedPerPackage; i++)
      project.write(`${dir}/${i % 2 ? 'dist' : `src/${i % 10}`}/unused${i}.js`, '')
  }
  return project.root
}

export function unused() {
  console.log('Follow 200 linked packages for 3 s')
  const roots = [createWorkspace(0), createWorkspace(200)]
  const samples = roots.map(() => [])
  for (let round = 0; round < 7; round++)
    roots.forEach((root, i) => samples[i].push(measure('workspace', root)))
  const [bare, full] = samples.map((list) =>
    Object.fromEntries(
      ['cpu', 'rss', 'block'].map((key) => [key, median(list.map((sample) => sample[key]))]),
    ),
  )
  print(
    'CPU, with 40,000 unused files',
    ms(full.cpu),
    `${times(full.cpu / bare.cpu)} that without, ${ms(bare.cpu)}`,
  )
  print('memory, with them', `${full.rss.toFixed(0)} MB`, `${(full.rss - bare.rss).toFixed(1)} MB more`)
  print('longest block of the event loop', ms(full.block))
}

export function idle() {
  console.log('5,000 loaded files of a local package')
  const project = createProject(SCRATCH)
  writeTree(project, 5000)
  project.patch('package.json', { dependencies: { tree: 'file:../tree' } })
  const samples = Array.from({ length: 3 }, () => measure('idle', project.root))
  print('idling for 10 s: share of a core', `${median(samples).toFixed(3)}%`)
  const waits = Array.from({ length: 7 }, (_, round) => measure('unheard', project.root, 600 + 700 * round))
  print('an edit with no event shows after', ms(median(waits)), `at most ${ms(Math.max(...waits))}`)
}

export function first() {
  console.log('The first edit after a start, from the save until a require has the new code')
  for (const size of listSizes()) {
    const root = createTree(size)
    const samples = Array.from({ length: 7 }, () => measure('first', root, size))
    for (const [key, label] of [
      ['total', 'save to fresh'],
      ['work', 'of which deciding, evicting and loading'],
    ]) {
      const [once, later] = ['first', 'later'].map((when) =>
        median(samples.map((sample) => sample[when][key])),
      )
      print(`${size} modules, ${label}`, ms(once), `${times(once / later)} a later edit, ${ms(later)}`)
    }
  }
}
