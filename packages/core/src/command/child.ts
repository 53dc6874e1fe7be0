// The host in the server's process: it runs the entry point again where nothing speaks against that.
import path from 'node:path'
import { getEnvironmentData, isMainThread, setEnvironmentData } from 'node:worker_threads'
import { installImportHooks } from '../hooks/import.ts'
import { listRead } from '../inputs/readings.ts'
import { fileOfUrl } from '../node/module-url.ts'
import { getEntryPoint, isHooksThread, listFlagValues } from '../node/process.ts'
import { resolveOptions } from '../project/options.ts'
import { type Project, resolveProject } from '../project/project.ts'
import { tryResolve } from '../resolve/resolver.ts'
import { getRestarts } from '../session/restart.ts'
import { createSession, type Session } from '../session/session.ts'
import { readText, realPath, stat } from '../utils/disk.ts'
import { consoleLogger, shortPath, silentLogger } from '../utils/log.ts'
import { isPathSpecifier } from '../utils/paths.ts'
import { TIMES } from '../utils/times.ts'
import { listEnvFiles } from './arguments.ts'
import { muteEchoes } from './echoes.ts'
import { trackContext } from './hot/context.ts'
import { trackEnv } from './hot/env.ts'
import { createHeap } from './hot/heap.ts'
import { trackOwners } from './hot/owners.ts'
import { createRerun } from './hot/rerun.ts'
import { createRoots } from './hot/roots.ts'
import { connectToParent, type Parent } from './parent.ts'
import { trackServers } from './ports/servers.ts'
import { type PortName, type Settings, SETTINGS, type Step, type Turn } from './protocol.ts'
import { createExit } from './restart.ts'
import { type Packages, trackPackages } from './spare/packages.ts'
import { countRegistrations, snapshotLoader } from './spare/surroundings.ts'
import { giveUp, waitForTurn } from './spare/turn.ts'
import { followWorkers, reportLoads, WORKER } from './workers.ts'

// A program that does not listen has to be done starting at some point too.
const START_LIMIT_MS = 5000

function openProject({ watch, keep, restart }: Settings, entry: string): Project {
  return resolveProject(resolveOptions({ watch: ['.', entry, ...watch], keep, restart }), process.cwd())
}

function listPreloads(): string[] {
  return listFlagValues(/^(?:-r|--require|--import)$/).flatMap((specifier) => {
    const file = fileOfUrl(specifier) ?? path.resolve(specifier)
    if ((isPathSpecifier(specifier) || specifier.startsWith('file:')) && stat(file)?.isFile())
      return [realPath(file)]
    return (['require', 'import'] as const).flatMap(
      (kind) => tryResolve({ specifier, dir: process.cwd(), kind }) ?? [],
    )
  })
}

function followEnvFiles(session: Session, runOnce: Set<string>, given: string[]): void {
  function follow(file: string): void {
    const name = realPath(fileOfUrl(file) ?? path.resolve(file))
    runOnce.add(name)
    session.follow([name])
  }
  given.forEach(follow)
  const { loadEnvFile } = process
  process.loadEnvFile = (file = '.env') => {
    follow(String(file))
    loadEnvFile(file)
  }
}

function reportFiles(project: Project, parent: Parent): void {
  let reported = 0
  function report(): void {
    const files = listRead()
    const added = files.slice(reported).filter(project.isLocal)
    reported = files.length
    if (added.length > 0) void parent.tell({ type: 'files', files: added })
  }
  setInterval(report, TIMES.idle).unref()
  process.on('exit', report)
}

/** The session notes what each early package was made from, and passes that on to the next one. */
function waitAsSpare(settings: Settings, entry: string, packages: Packages): [Turn, Session] {
  const session = createSession({
    project: openProject({ ...settings, restart: [] }, entry),
    logger: silentLogger,
  })
  packages.loadEarly(JSON.parse(readText(settings.planFile!)!) as Step[])
  return [waitForTurn(), session]
}

function followServer(settings: Settings): void {
  const entry = getEntryPoint()!
  const project = openProject(settings, entry)
  const runOnce = new Set(listPreloads())
  const hasPreloads = runOnce.size > 0
  const parent = connectToParent()
  const context = trackContext()
  const owners = trackOwners(context)
  const env = trackEnv(context.findOwner)
  const packages = trackPackages(project, env, giveUp)
  const inherited: PortName[] = []
  const servers = trackServers({ parent, inherited, findOwner: context.findOwner, onListening })
  installImportHooks()
  countRegistrations()

  const [turn, early] = settings.turn ? [settings.turn] : waitAsSpare(settings, entry, packages)
  inherited.push(...turn.ports)

  getRestarts().isSupervised = true
  const exit = createExit(parent, servers, () => hasPreloads || !isSameLoader())
  const rerun = createRerun({
    entry,
    project,
    servers,
    env,
    known: turn.known,
    context,
    owners,
    heap: createHeap(),
    roots: createRoots(),
    onLastingFailure: (changed, lastingReason) => exit.note({ changed, lastingReason }),
  })
  const session = createSession({
    ...rerun.host,
    project,
    logger: consoleLogger,
    roleOf: (file) =>
      runOnce.has(file) || file === WORKER ? 'config' : file === entry ? 'rerun' : undefined,
    onEvict: ({ changed }) => void muteEchoes(changed),
    restart: exit.restart,
  })
  void early?.close()
  const isSameLoader = snapshotLoader()
  followEnvFiles(session, runOnce, listEnvFiles(settings.nodeFlags))
  followWorkers(session)
  reportFiles(project, parent)

  let hasListened = false
  function reportStart(): void {
    void parent.tell({
      type: 'started',
      isListening: hasListened,
      plan: packages.finish(),
      rss: process.memoryUsage.rss(),
    })
  }
  const startTimer = setTimeout(reportStart, START_LIMIT_MS).unref()

  function onListening(): void {
    rerun.onListening()
    if (hasListened) return
    hasListened = true
    clearTimeout(startTimer)
    if (!packages.hasUnclaimed()) return reportStart()
    exit.note({ isCold: true })
    void exit.leave()
  }

  process.on('uncaughtException', (error) => {
    if (rerun.onCrash(error)) return
    servers.fallBack()
    void parent.tell({ type: 'failed' })
    // A server with a handler of its own reports in its own way.
    if (process.listenerCount('uncaughtException') > 1) return
    console.error(error)
    consoleLogger.warn('The server has thrown. Save a file to run it again.')
  })
  process.on('exit', () => {
    const changed = rerun.listPending()
    if (!changed) return
    consoleLogger.info(`${shortPath(changed[0]!)} changed: restarting, since its second run has exited`)
    void parent.tell({ type: 'restart', changed, lastingReason: 'its second run has exited' })
    void servers.handOver()
  })
  packages.begin()
}

export function preload(): void {
  if (isHooksThread()) return
  if (!isMainThread) return getEnvironmentData(SETTINGS) ? reportLoads() : undefined
  const settings = JSON.parse(process.env[SETTINGS] ?? 'null') as Settings | null
  if (!settings) return
  // Processes that the server starts are its own affair.
  delete process.env[SETTINGS]
  process.execArgv.splice(0, 2)
  setEnvironmentData(SETTINGS, true)
  followServer(settings)
}
