// Node caches an ES module by its URL and never lets go, so a new instance takes a new URL.
// https://github.com/nodejs/node/issues/49442
import path from 'node:path'
import { fileURLToPath, pathToFileURL } from 'node:url'
import { attempt } from '../utils/disk.ts'

const VERSION = /[?&]require-cache=(\d+)/
const PRIVATE = 'require-cache-private='
const ORIGIN = '#require-cache-origin='

/** Ends the name of a one-line module that imports on behalf of nobody. */
export const FACADE_SUFFIX = '.require-cache.mjs'

export function isFacade(url: string | undefined): boolean {
  return url?.endsWith(FACADE_SUFFIX) ?? false
}

/** Where a module made from a string imports from. */
export interface Origin {
  url: string
  alias: Record<string, string>
}

export function uniqueId(): string {
  return process.hrtime.bigint().toString(36) + Math.random().toString(36).slice(2, 8)
}

/** A URL that needs no parser: nothing in it is escaped, and it has no query and no `..`. */
const PLAIN_URL = /^file:\/\/(?:\/\.?[\w@+-][\w@+.-]*)+$/

export function fileOfUrl(url: string | undefined): string | undefined {
  if (!url?.startsWith('file:')) return undefined
  return path.sep === '/' && PLAIN_URL.test(url)
    ? url.slice('file://'.length)
    : attempt(() => fileURLToPath(url))
}

export function withVersion(url: string, version: number): string {
  if (VERSION.exec(url)?.[1] === String(version)) return url
  const parsed = new URL(url)
  const query = parsed.search.replace(VERSION, '').replace(/^[?&]/, '')
  parsed.search = `${query && `${query}&`}require-cache=${version}`
  return parsed.href
}

export function withoutVersion(file: string): string {
  return file.includes('?') ? file.replace(VERSION, '') : file
}

/** The file that a frame's code is in, unless that is Node's own. */
export function fileOfFrame(frame: NodeJS.CallSite | undefined): string | undefined {
  const name = frame?.getFileName() ?? ''
  return path.isAbsolute(name) ? withoutVersion(name) : fileOfUrl(name)
}

export function versionedUrl(file: string, version: number): string {
  return withVersion(pathToFileURL(file).href, version)
}

/** Node shares a JSON file's object with `require()` only under its plain URL, so this module requires it. */
export function jsonUrl(file: string, version: number): string {
  const name = JSON.stringify(file)
  const code = `import { createRequire } from 'node:module'; export default createRequire(${name})(${name}) // ${version}`
  return `data:text/javascript,${encodeURIComponent(code)}`
}

/** A URL that nothing else imports. */
export function privateUrl(file: string): string {
  return `${pathToFileURL(file).href}?${PRIVATE}${uniqueId()}`
}

export function isPrivateUrl(url: string): boolean {
  return url.includes(PRIVATE)
}

/** The URL itself carries the origin, so the hook needs no other word of it in either thread. */
export function dataUrl(code: string, origin: Origin): string {
  const fragment = encodeURIComponent(JSON.stringify({ ...origin, id: uniqueId() }))
  return `data:text/javascript;base64,${Buffer.from(code).toString('base64')}${ORIGIN}${fragment}`
}

export function originOf(url: string | undefined): Origin | undefined {
  const index = url?.startsWith('data:') ? url.lastIndexOf(ORIGIN) : -1
  return index === -1 ? undefined : JSON.parse(decodeURIComponent(url!.slice(index + ORIGIN.length)))
}
