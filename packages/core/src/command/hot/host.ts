// The host in the server's process: it runs the entry point again where nothing speaks against that.
import { getEntryPoint, getFlags } from '../../node/process.ts'
import type { Restart } from '../../project/host.ts'
import { type Options, resolveOptions } from '../../project/options.ts'
import { type Project, resolveProject } from '../../project/project.ts'
import { open } from '../../session/open.ts'
import { createSession } from '../../session/session.ts'
import type { Session } from '../../session/types.ts'
import { stopWaiting } from '../../session/waiting.ts'
import { consoleLogger, shortPath, silentLogger } from '../../utils/log.ts'
import type { Base, HotSaves } from '../child/server.ts'
import { listPreloads } from '../preloads.ts'
import type { Settings, Turn } from '../protocol.ts'
import { snapshotLoader } from '../spare/surroundings.ts'
import { trackContext } from './context.ts'
import { muteEchoes } from './echoes.ts'
import { trackEnv } from './env.ts'
import { createHeap } from './heap.ts'
import { findOrigin } from './origin.ts'
import { trackOwners } from './owners.ts'
import { createRerun } from './rerun.ts'
import { createRoots } from './roots.ts'
import { findSyntaxError } from './typos.ts'

const ignore = (): void => {}

export function prepareHotSaves(
  { watch, keep, restart }: NonNullable<NonNullable<Settings['direct']>['hot']>,
  base: Base,
): HotSaves {
  const { reporter, line, servers } = base
  const entry = getEntryPoint()!
  const openProject = (options: Options): Project =>
    resolveProject(resolveOptions({ watch: ['.', entry, ...watch], keep, ...options }), process.cwd())
  const preloads = listPreloads(getFlags()).map(({ file }) => file)
  const context = trackContext()
  const owners = trackOwners(context)
  servers.findOwner = () => context.findOwner() || findOrigin(servers.findOwner!).app
  let early: Session | undefined
  stopWaiting(open)

  function begin({ known }: Turn): void {
    const project = openProject({ restart })
    const rerun = createRerun({
      entry,
      project,
      servers,
      known,
      context,
      owners,
      env: trackEnv(),
      heap: createHeap(),
      roots: createRoots(),
    })
    let saved: string[] = []

    const takeNewProcess: Restart = (changed, announce) => {
      saved = [...new Set([...saved, ...changed])]
      for (const file of saved) {
        const error = findSyntaxError(file, preloads.length > 0 || !isSameLoader())
        if (!error) continue
        console.error(error)
        servers.fallBack()
        return consoleLogger.warn(
          `${shortPath(file)} has a syntax error. The old code stays in use until the next save.`,
        )
      }
      announce((text) =>
        reporter.report({ type: 'restart', changed: saved, line: text, ...rerun.getLastingFailure() }),
      )
    }

    createSession({
      ...rerun.host,
      project,
      logger: consoleLogger,
      roleOf: (file) => (preloads.includes(file) ? 'config' : file === entry ? 'rerun' : undefined),
      onEvict: ({ changed }) => void muteEchoes(changed),
      restart: takeNewProcess,
    })
    void early?.close()
    const isSameLoader = snapshotLoader()
    servers.onListening = rerun.onListening
    // Once the server has failed or finished, the next save may still be a hot one.
    line.stay()

    process.on('uncaughtException', (error) => {
      if (rerun.onCrash(error)) return
      servers.fallBack()
      reporter.report({ type: 'failed' })
      // A server with a handler of its own reports in its own way.
      if (process.listenerCount('uncaughtException') > 1) return
      // On a closed pipe the report would throw in turn, for ever.
      process.stderr.off('error', ignore).on('error', ignore)
      console.error(error)
      consoleLogger.warn('The server has thrown. Save a file to run it again.')
    })
    process.on('exit', () => {
      const changed = rerun.listPending()
      if (!changed) return
      const lastingReason = 'its second run has exited'
      const text = `${shortPath(changed[0]!)} changed: restarting, since ${lastingReason}`
      reporter.report({ type: 'restart', changed, line: text, lastingReason })
      void servers.handOver()
    })
  }

  return {
    begin,
    // This session notes what each early package was made from, and passes that on to the next one.
    beforeEarly: () => (early = createSession({ project: openProject({}), logger: silentLogger })),
  }
}
