// What a module can reach and leave something in: what it imports, `globalThis` and `process`.
import { type Edge, getGraph, getNode, type ModuleNode } from '../../graph/graph.ts'
import { withImportsPaused } from '../../hooks/import.ts'
import type { Root } from '../../node/heap.ts'
import { getCached } from '../../node/internals.ts'
import { importDetached } from '../../node/private-module.ts'
import { readText } from '../../utils/disk.ts'
import { shortPath } from '../../utils/log.ts'
import { isInNodeModules } from '../../utils/paths.ts'
import { readSyntax } from '../../utils/syntax.ts'

export interface Roots {
  /** Node gives the exports of an ES module only to `import()`. Call it after a run has succeeded. */
  collect(): Promise<void>
  /** What `importers` import, other than `files`. By default, for all the project's files. */
  list(files?: Set<string>, importers?: Iterable<string>): Root[]
  /** Whether a root with this name is a package. */
  isPackage(name: string): boolean
  exportsOf(file: string): unknown
}

/** Only then is it sure to have run: the hook also sees `import.meta.resolve`, and a scan also sees imports of types. */
function listStaticImports({ file, imports }: ModuleNode): Edge[] {
  const seen = [...imports.values()].filter(({ kind, phase }) => kind === 'import' && phase !== 'load')
  const specifiers = seen.length > 0 ? readSyntax(readText(file) ?? '').imports : []
  return seen.filter(({ specifier }) => specifiers.includes(specifier) && !specifier.includes('?'))
}

export function createRoots(): Roots {
  const namespaces = new Map<string, { version: number; exports: unknown }>()
  const packages = new Set<string>()
  const read = new Map<ModuleNode, number>()
  const listOwn = (): ModuleNode[] =>
    [...getGraph().nodes.values()].filter(({ file }) => !isInNodeModules(file))

  function exportsOf(file: string): unknown {
    const namespace = namespaces.get(file)
    return (
      getCached(file)?.exports ??
      (namespace?.version === getNode(file).version ? namespace.exports : undefined)
    )
  }

  return {
    exportsOf,
    async collect() {
      const nodes = withImportsPaused(listOwn).filter(
        (node) => node.imported && read.get(node) !== node.version,
      )
      for (const node of nodes) read.set(node, node.version)
      const imported = new Set(nodes.flatMap(listStaticImports).map((edge) => edge.imported))
      const wanted = [...imported].filter(
        (node) => node.imported && !node.file.endsWith('.json') && !exportsOf(node.file),
      )
      await Promise.allSettled(
        wanted.map(async ({ file, version }) =>
          namespaces.set(file, { version, exports: await importDetached(file) }),
        ),
      )
    },
    isPackage: (name) => packages.has(name),
    list(files, importers = files) {
      const edges = (importers ? [...importers].map(getNode) : listOwn()).flatMap((node) => [
        ...node.imports.values(),
      ])
      const names = new Map(
        edges.map(({ imported: { file }, specifier }) => [
          file,
          isInNodeModules(file) && specifier ? specifier : shortPath(file),
        ]),
      )
      for (const [file, name] of names) if (isInNodeModules(file)) packages.add(name)
      const imports = [...names]
        .filter(([file]) => !files?.has(file))
        .map(([file, name]): Root => [name, exportsOf(file)])
      return [...imports, ['process', process], ['globalThis', globalThis]]
    },
  }
}
