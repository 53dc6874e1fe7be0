// The host in the server's process: it runs the entry point again after each eviction that reaches it.
import nodeModule from 'node:module'
import path from 'node:path'
import { BroadcastChannel, getEnvironmentData, isMainThread, setEnvironmentData } from 'node:worker_threads'
import { fileOfUrl } from '../node/module-url.ts'
import { getEntryPoint, isHooksThread } from '../node/process.ts'
import { tryResolve } from '../resolve/resolver.ts'
import { resolveOptions } from '../project/options.ts'
import { type Project, resolveProject } from '../project/project.ts'
import { createSession } from '../session/session.ts'
import { realPath, stat } from '../utils/disk.ts'
import { consoleLogger, shortPath } from '../utils/log.ts'
import { isPathSpecifier } from '../utils/paths.ts'
import { listEnvFiles, valuesOf } from './arguments.ts'
import { trackResources } from './owners.ts'
import { connectToParent } from './parent.ts'
import { type Settings, SETTINGS } from './protocol.ts'
import { trackServers } from './servers.ts'

const REPORT_FILES_MS = 1000

function openProject({ watch, keep, restart }: Settings, entry: string[]): Project {
  return resolveProject(resolveOptions({ watch: ['.', ...entry, ...watch], keep, restart }), process.cwd())
}

function listPreloads({ nodeFlags }: Settings): string[] {
  const flags = [...(process.env.NODE_OPTIONS?.split(/\s+/).filter(Boolean) ?? []), ...nodeFlags]
  return valuesOf(flags, /^(?:-r|--require|--import)$/).flatMap((specifier) => {
    const file = fileOfUrl(specifier) ?? path.resolve(specifier)
    if ((isPathSpecifier(specifier) || specifier.startsWith('file:')) && stat(file)?.isFile())
      return [realPath(file)]
    return (['require', 'import'] as const).flatMap(
      (kind) => tryResolve({ specifier, dir: process.cwd(), kind }) ?? [],
    )
  })
}

/** A worker's code cannot run again from outside, so any change to it takes a new process. */
function followWorker(settings: Settings): void {
  const channel = new BroadcastChannel(SETTINGS)
  channel.unref()
  createSession(openProject({ ...settings, restart: [] }, []), {
    logger: { ...consoleLogger, info() {} },
    isConfig: () => true,
    restart: { run: (file) => channel.postMessage(file) },
  })
}

function followServer(settings: Settings): void {
  const entry = getEntryPoint()!
  const tell = connectToParent()
  const servers = trackServers()
  const envFiles = listEnvFiles(settings.nodeFlags).map((file) => realPath(path.resolve(file)))
  const runOnce = new Set([...listPreloads(settings), ...envFiles])
  const project = openProject(settings, [entry])

  function onCrash(error: unknown): void {
    // A server with a handler of its own reports in its own way.
    if (process.listenerCount('uncaughtException') > 1) return servers.fallBack()
    console.error(error)
    consoleLogger.warn('The server has thrown. Save a file to run it again.')
    servers.fallBack()
  }
  process.on('uncaughtException', onCrash)

  const session = createSession(project, {
    logger: consoleLogger,
    rerunsEntry: true,
    isConfig: (file) => runOnce.has(file),
    restart: { run: () => tell({ type: 'restart' }), logFile: settings.restartLog },
    beforeEvict(files) {
      servers.retire(files)
      endResources(files)
    },
    onReload({ files, changed, report }) {
      if (!files.has(entry)) return
      // Modules that threw are in no cache, so there was no eviction to tell of.
      if (report.evicted.length === 0)
        consoleLogger.info(`${shortPath(changed[0]!)} changed: running it again`)
      // Outside the promise that we are called in, so that what it throws is uncaught, as on the first run.
      setImmediate(() => nodeModule.runMain(entry))
    },
  })
  session.follow(envFiles)
  const { loadEnvFile } = process
  process.loadEnvFile = (file = '.env') => {
    const name = realPath(fileOfUrl(String(file)) ?? path.resolve(String(file)))
    runOnce.add(name)
    session.follow([name])
    loadEnvFile(file)
  }

  const workers = new BroadcastChannel(SETTINGS)
  workers.onmessage = (event) => session.restart((event as { data: string }).data, 'a worker thread holds it')
  workers.unref()

  let reported = 0
  function reportFiles(): void {
    const files = session.listFiles()
    const added = files.slice(reported).filter(project.isLocal)
    reported = files.length
    if (added.length > 0) tell({ type: 'files', files: added })
  }
  setInterval(reportFiles, REPORT_FILES_MS).unref()
  process.on('exit', reportFiles)
  const endResources = trackResources(servers.isServing)
}

export function preload(): void {
  if (isHooksThread()) return
  const settings = (
    isMainThread ? JSON.parse(process.env[SETTINGS] ?? 'null') : getEnvironmentData(SETTINGS)
  ) as Settings | undefined
  if (!settings) return
  if (!isMainThread) return followWorker(settings)
  // Processes that the server starts are its own affair.
  delete process.env[SETTINGS]
  process.execArgv.splice(0, 2)
  setEnvironmentData(SETTINGS, settings)
  followServer(settings)
}
