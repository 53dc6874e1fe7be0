// Reports each module that Node loads, and where each specifier led. It changes no answer of Node's.
import fs from 'node:fs'
import nodeModule, { isBuiltin } from 'node:module'
import path from 'node:path'
import { types } from 'node:util'
import { type ImportHook, registerImportHook } from '../../node/import-hook.ts'
import { listCached, Module } from '../../node/internals.ts'
import { fileOfFrame, fileOfUrl } from '../../node/module-url.ts'
import { canHookRequire, isRequire, listFlagValues } from '../../node/process.ts'
import { isOurCode } from '../../packages/ours.ts'
import type { ResolveRequest } from '../../resolve/resolver.ts'
import { attempt, realPath } from '../../utils/disk.ts'
import { observe } from '../../utils/observe.ts'
import { isInNodeModules, isPathSpecifier, isScript } from '../../utils/paths.ts'
import { captureStack, isInLoader } from '../../utils/stack.ts'
import { findPreload } from '../protocol.ts'
import type { Reporter } from './journal.ts'

/** Other wrappers of ours may lie in between. */
export function isCalledByLoader(callee: Function): boolean {
  const caller = captureStack(callee, 6).find((frame) => !isOurCode(fileOfFrame(frame) ?? path.sep))
  return caller !== undefined && isInLoader(caller)
}

function reportImports(
  reportRequest: (request: ResolveRequest, file: string | undefined) => void,
  reportFile: Reporter['reportFile'],
): ImportHook {
  const urls = new Set<string>()
  const hook = registerImportHook((specifier, context, next) => {
    if (isRequire(context)) return next(specifier, context)
    const importer = fileOfUrl(context.parentURL)
    let url: string | undefined
    try {
      const result = next(specifier, context)
      url = result.url
      return result
    } finally {
      const file = fileOfUrl(url)
      const dir = importer ? path.dirname(importer) : process.cwd()
      if (file || !url) reportRequest({ specifier, dir, kind: 'import' }, file)
      if (file && !urls.has(url!)) reportFile('load', file)
      if (url) urls.add(url)
    }
  })
  const request = Module._load
  Module._load = function (...args) {
    hook.pause()
    try {
      return request.apply(this, args)
    } finally {
      hook.resume()
    }
  }
  return hook
}

export function reportModules({ report, reportFile, loaded }: Reporter): void {
  function reportRequest(request: ResolveRequest, file: string | undefined): void {
    const isInPackage = isInNodeModules(request.dir)
    // A package's own files move only in an upgrade, which changes those that are loaded too.
    if (isBuiltin(request.specifier) || (file && isInPackage && isPathSpecifier(request.specifier))) return
    report({ type: 'request', request, file }, isInPackage)
  }

  const resolve = Module._resolveFilename
  Module._resolveFilename = function (specifier, parent, isMain, options) {
    let file: string | undefined
    try {
      return (file = resolve.call(this, specifier, parent, isMain, options))
    } finally {
      const dir = options?.paths?.[0] ?? parent?.path ?? (file ? undefined : process.cwd())
      if (dir) reportRequest({ specifier, dir: path.resolve(dir), kind: 'require' }, file)
    }
  }

  const hook = canHookRequire ? reportImports(reportRequest, reportFile) : undefined
  const { load } = Module.prototype
  Module.prototype.load = function (key) {
    hook?.resume()
    const file = key.replace(/\?.*/, '')
    reportFile('load', file)
    try {
      load.call(this, key)
    } finally {
      const mayBeEsm = !this.loaded || types.isModuleNamespaceObject(this.exports)
      if (mayBeEsm && !canHookRequire) reportFile('load', file, true)
    }
  }
  for (const file of listCached()) if (!loaded.has(file) && file !== findPreload()) reportFile('load', file)

  // A resolve hook would cost Node 20 a thread. Its loader reads ES modules by URL, and the command finds their imports.
  if (hook) return
  observe(fs.promises, 'readFile', ([url], callee) => {
    if (url instanceof URL && isCalledByLoader(callee)) reportFile('load', fileOfUrl(url.href)!, true)
  })
}

/** The files that Node has used for its flags before any hook could see it, or in another thread. */
export function reportFlagFiles({ reportFile }: Reporter): void {
  const report = (file: string): void =>
    reportFile('flag', realPath(fileOfUrl(file) ?? path.resolve(file)), isScript(file))
  listFlagValues(/^--(?:env-file|experimental-config-file)/).forEach(report)
  if (process.execArgv.includes('--experimental-default-config-file')) report('node.config.json')
  listFlagValues(/^--(?:experimental-)?loader$/)
    .filter((id) => isPathSpecifier(id) || id.startsWith('file:'))
    .forEach(report)
  observe(nodeModule, 'register', ([id, parent]) => {
    const base: unknown = Object(parent).parentURL ?? parent
    const file =
      /^(?:\.|file:)/.test(String(id)) && attempt(() => fileOfUrl(new URL(String(id), base as string).href))
    if (file && !file.startsWith(import.meta.dirname)) report(file)
  })
  observe(process, 'loadEnvFile', ([file = '.env']) => report(String(file)))
}
