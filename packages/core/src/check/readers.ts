// Which reads, listings and looks count, and who has made them?
import { fileOfUrl } from '../node/module-url.ts'
import { getHosts, isFollowed, isHost, isLocal, roleOf } from '../project/host.ts'
import type { Caller, DataNote } from '../record/notes.ts'
import { realPath } from '../utils/disk.ts'
import { installedPackageOf, isEnvFile, isInNodeModules, isInside } from '../utils/paths.ts'
import type { Thread } from './activity.ts'

export interface Reader {
  /** The module that was loading, or else the file whose code has called `fs`. */
  file: string
  /** The files on the stack. */
  callers: string[]
  /** It was loading. What a module reads then, it keeps. */
  isModule: boolean
  /** It is the app's own code or a local package's, and so may be able to run again. */
  isEditable: boolean
  /** It is code of the app that a bundler runs. */
  isInBundle: boolean
  site?: string
}

/** Tools read these as text to scan or to compile them, and the bundler calls those tools again after a save. */
const SOURCE = /\.(?:[cm]?[jt]sx?|vue|svelte|astro|mdx|css|s[ac]ss|less|styl)$/

export const hasBundler = (): boolean => getHosts().some((host) => host.bundles)

/** Whether the path is in a project, in its workspace or in a local package. */
function isInProject(file: string): boolean {
  if (isInNodeModules(file)) return isLocal(file)
  return getHosts().some(
    ({ project }) => isInside(file, project.workspace) || project.packageOf(file) !== undefined,
  )
}

/** A config may run from a temporary copy in node_modules. */
const isOwnCode = (file: string): boolean => !isInNodeModules(file) || roleOf(file) === 'config'

/** The recorder may have run before any host could tell its own files. */
function withoutHost(caller: Caller): Caller {
  const end = caller.files.findIndex((file) => isHost(file))
  return end === -1 ? caller : { ...caller, files: caller.files.slice(0, end), module: undefined }
}

function countsAsRead(file: string, { files, module, isLate, isInlined }: Caller, thread: Thread): boolean {
  if (module) return true
  if (isLate && !isInProject(file)) return false
  if (!hasBundler()) {
    // A dev server with no plugin reads its sources in requests, and may watch them in a way that we cannot see.
    const tool = thread.entry && installedPackageOf(realPath(fileOfUrl(thread.entry) ?? thread.entry))
    return !isLate || !tool || installedPackageOf(files[0]!) !== tool
  }
  if (thread.isLocal && (isInlined || roleOf(files[0]!) === 'output')) return true
  // Env files and each package.json are inputs of their own, which go by what they say.
  const isOwnInput = isEnvFile(file) || file.endsWith('package.json')
  return !isOwnInput && !(isInNodeModules(file) && !isLocal(file)) && !SOURCE.test(file)
}

/** Libraries list folders and look for files all the time, for their own ends. */
function countsAsLook({ type, file }: DataNote, { files, module, isLate }: Caller, thread: Thread): boolean {
  const isForOwnCode = files.some(isOwnCode)
  if (!isInProject(file)) return isOwnCode(files[0]!) && !isLate && !isInNodeModules(file)
  // Tools list the project's folder to find their configs.
  const isTop = type === 'list' && getHosts().some(({ project }) => isInside(project.dir, file))
  if (isTop && !isForOwnCode) return false
  if (module) return true
  if (hasBundler() && !thread.isLocal) return false
  if (isLate) return isOwnCode(files[0]!)
  // Under a bundler, a tool that scans the sources hears of a new one from that bundler.
  return isForOwnCode || !getHosts().some((host) => host.watches?.(file) || host.bundles?.(file))
}

/** Nothing if a change to the path does not matter for this use of it. */
export function findReader(note: DataNote, thread: Thread): Reader | undefined {
  const caller = withoutHost(note.caller)
  const { files, module, site } = caller
  const file = realPath(note.file)
  if (files.length === 0 || !isFollowed(file) || isHost(file)) return undefined
  // In a bundler's worker, the output that runs is the bundler's own runtime.
  if (!thread.isLocal && !thread.isReplaced && roleOf(files[0]!) === 'output') return undefined
  if (!(note.type === 'read' ? countsAsRead(file, caller, thread) : countsAsLook(note, caller, thread)))
    return undefined
  const reader = module ?? files[0]!
  const isInBundle = Boolean(caller.isInlined && hasBundler()) || roleOf(reader) === 'output'
  // A package from a registry runs again well enough, but a cache that it fills later may lie with anyone.
  const isEditable = isInBundle || (isFollowed(reader) && (module !== undefined || !isInNodeModules(reader)))
  return {
    file: reader,
    callers: files,
    isModule: module !== undefined,
    isEditable,
    isInBundle,
    site: module ? undefined : site,
  }
}
