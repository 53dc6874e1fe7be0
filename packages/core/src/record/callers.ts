// Who has called `fs`? The stack tells.
import path from 'node:path'
import { fileOfFrame, fileOfUrl } from '../node/module-url.ts'
import { currentRequest, isLate } from '../node/serving.ts'
import { isOurCode } from '../packages/ours.ts'
import { isHost } from '../project/host.ts'
import { getOrCreate, limitSize } from '../utils/collections.ts'
import { shared } from '../utils/shared.ts'
import { hash } from '../utils/snapshot.ts'
import { captureStack, isInLoader, isTopLevel, STACK_LIMIT } from '../utils/stack.ts'
import type { Caller } from './notes.ts'

/** Enough to tell two callers of one library apart, and mostly too few to reach the app's lines, which edits move. */
const SITE_FRAMES = 8
const MAX_STACKS = 500

/** Set by a plugin before its session begins, when no host can say yet which files are its own. */
export const getEarlyHost: () => { isHostFile?(file: string): boolean } = shared('early host', () => ({}))

/** A bundler names the code that it runs from a string after its source file, by a path or by a URL of its own. */
function nameOfEval(frame: NodeJS.CallSite): string | undefined {
  const name = frame.isEval() && frame.getScriptNameOrSourceURL()?.replace(/\?.*/, '')
  return name ? (path.isAbsolute(name) ? path.normalize(name) : (fileOfUrl(name) ?? name)) : undefined
}

/** What Node's loader or the bundler reads is not data of the module that called them. */
function isOutside(frame: NodeJS.CallSite): boolean {
  const file = fileOfFrame(frame)
  return file ? isHost(file) || Boolean(getEarlyHost().isHostFile?.(file)) : isInLoader(frame)
}

/** One function of `fs` calls others. */
function isInsideFs(frame: NodeJS.CallSite): boolean {
  return /^node:(?:fs$|internal\/fs\/)/.test(frame.getFileName() ?? '')
}

/** Node's own frames are left out: which of them lie below the program's depends on what it has awaited. */
function hashPositions(frames: NodeJS.CallSite[]): string {
  const positions = frames.slice(0, SITE_FRAMES).flatMap((frame) => {
    const file = !frame.isAsync() && (nameOfEval(frame) ?? fileOfFrame(frame))
    return file ? [file, frame.getLineNumber(), frame.getColumnNumber()] : []
  })
  return hash(positions.join())
}

const isNotByProgram = (frame: NodeJS.CallSite): boolean => isOutside(frame) || isInsideFs(frame)

function toCaller(frames: NodeJS.CallSite[], isInRequest: boolean): Caller | undefined {
  if (frames[0] && isNotByProgram(frames[0])) return undefined
  const innermost = fileOfFrame(frames[0])
  return {
    ...readFrames(frames),
    isOurs: innermost !== undefined && isOurCode(innermost),
    isLate: isLate(),
    site: isInRequest ? hashPositions(frames) : undefined,
  }
}

/** Requests make the same calls again and again, so what a stack comes to is kept. */
const callersByStack = new Map<string, Caller | undefined>()
let wasByHost = false

/** Nothing if the call is Node's or the host's own. */
export function findCaller(callee: Function): Caller | undefined {
  // The host's calls come in long runs, and one frame shows them. The program's need the whole stack anyway.
  if (wasByHost && captureStack(callee, 1).some(isNotByProgram)) return undefined
  const frames = captureStack(callee, STACK_LIMIT)
  let caller: Caller | undefined
  if (currentRequest()) {
    let stack = ''
    for (const frame of frames) stack += `${frame.getScriptNameOrSourceURL()}:${frame.getPosition()}\n`
    caller = getOrCreate(callersByStack, stack, () => toCaller(frames, true))
    limitSize(callersByStack, MAX_STACKS)
  } else {
    caller = toCaller(frames, false)
  }
  wasByHost = caller === undefined
  return caller
}

/** The files on the stack, up to the host or to the module that is loading. */
export function listCallers(callee: Function): string[] {
  return readFrames(captureStack(callee, STACK_LIMIT)).files
}

export function isCallOfFs(callee: Function): boolean {
  return captureStack(callee, 1).some(isInsideFs)
}

function readFrames(frames: NodeJS.CallSite[]): Caller {
  const caller: Caller = { files: [] }
  for (const frame of frames) {
    const inlined = nameOfEval(frame)
    if (!inlined && isOutside(frame)) break
    const file = inlined ?? fileOfFrame(frame)
    if (!file || (!inlined && isOurCode(file))) continue
    if (caller.files.length === 0) caller.isInlined = inlined !== undefined
    if (!caller.files.includes(file)) caller.files.push(file)
    // A runner makes one function of a whole module, which begins in the first line of the string.
    const isModule = inlined
      ? path.isAbsolute(file) && frame.getEnclosingLineNumber() === 1
      : isTopLevel(frame)
    if (isModule) return { ...caller, module: file }
  }
  return caller
}
