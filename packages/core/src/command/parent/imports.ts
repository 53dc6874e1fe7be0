// What the source of an ES module says of its imports.
import { isBuiltin } from 'node:module'
import { resolveImport } from '../../graph/scan.ts'
import { readText } from '../../utils/disk.ts'
import { isScript } from '../../utils/paths.ts'
import { readSyntax } from '../../utils/syntax.ts'

export interface Import {
  specifier: string
  file?: string
  isDynamic: boolean
}

export function listImports(importer: string): Import[] {
  const { imports, dynamicImports } = readSyntax(isScript(importer) ? (readText(importer) ?? '') : '')
  return [...imports, ...dynamicImports].flatMap((specifier, index) =>
    isBuiltin(specifier)
      ? []
      : [{ specifier, file: resolveImport(specifier, importer), isDynamic: index >= imports.length }],
  )
}
