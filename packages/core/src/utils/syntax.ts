import { lazyRequire } from './lazy-require.ts'

export interface Syntax {
  isModule: boolean
  /** The specifiers of its static imports. */
  imports: string[]
  /** Those of its `import()` calls, where they are spelt out. */
  dynamicImports: string[]
}

export function readSyntax(code: string): Syntax {
  if (!/\b(?:import|export)\b/.test(code)) return { isModule: false, imports: [], dynamicImports: [] }
  try {
    const [imports, exports, , hasModuleSyntax] = lazyRequire('es-module-lexer').parse(code)
    // Imports and exports of types are gone by the time that Node decides on the format.
    const statements = [...imports.filter((item) => item.type !== 'dynamic'), ...exports]
    const isTypesOnly = statements.length > 0 && statements.every((item) => item.typeOnly)
    return {
      isModule: hasModuleSyntax && !isTypesOnly,
      imports: imports.flatMap((item) =>
        item.type === 'dynamic' || item.type === 'import-meta' || item.typeOnly ? [] : [item.specifier],
      ),
      dynamicImports: imports.flatMap((item) => (item.type === 'dynamic' && item.specifier) || []),
    }
  } catch {
    // JSX or a half-written file. Whoever loads it reports the real error.
    return { isModule: /^\s*(?:import|export)\b/m.test(code), imports: [], dynamicImports: [] }
  }
}
