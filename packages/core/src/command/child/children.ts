// The program's environment is as it would be without us, so the settings are added to that of each child.
import childProcess from 'node:child_process'
import { observe } from '../../utils/observe.ts'
import { createReportingEnv, type Settings, SETTINGS } from '../protocol.ts'

/** @param onSpawn Gets the program that is started. */
export function passOnSettings(own: Settings, onSpawn: (file: string) => void): void {
  const settings: Settings = { ...own, direct: undefined, ancestors: [...own.ancestors, process.pid] }

  observe(childProcess.ChildProcess.prototype, 'spawn', ([given]) => {
    const options = given as { file: string; envPairs: string[] }
    onSpawn(options.file)
    const valueOf = (name: string): string | undefined =>
      options.envPairs.find((pair) => pair.startsWith(`${name}=`))?.slice(name.length + 1)
    // This process is itself the command, and follows its child.
    if (valueOf(SETTINGS)) return
    const added = Object.entries(createReportingEnv(settings, valueOf('NODE_OPTIONS')))
    if (added.length === 0) return
    const others = options.envPairs.filter((pair) => !pair.startsWith('NODE_OPTIONS='))
    options.envPairs = [...others, ...added.map((pair) => pair.join('='))]
  })

  for (const name of ['spawnSync', 'execSync', 'execFileSync']) {
    observe(childProcess, name, (args) => {
      onSpawn(String(args[0]))
      const hasArguments = name !== 'execSync' && (Array.isArray(args[1]) || (!args[1] && args.length > 2))
      const options = Object(args[hasArguments ? 2 : 1]) as childProcess.SpawnOptions
      const env = options.env ?? process.env
      if (env[SETTINGS]) return
      args[hasArguments ? 2 : 1] = {
        ...options,
        env: { ...env, ...createReportingEnv(settings, env.NODE_OPTIONS) },
      }
    })
  }
}

/** Calls `listener` as soon as a child has its id. The program may crash before the event loop turns. */
export function onChildStart(listener: (pid: number) => void): void {
  const { prototype } = childProcess.ChildProcess
  const spawn = Reflect.get(prototype, 'spawn') as Function
  Reflect.set(prototype, 'spawn', function (this: childProcess.ChildProcess, ...args: unknown[]): unknown {
    const result: unknown = spawn.apply(this, args)
    if (this.pid) listener(this.pid)
    return result
  })
}
