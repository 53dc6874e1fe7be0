// A program may look whether its port is free before it listens. It would find the port that the command holds.
import { subscribe } from 'node:diagnostics_channel'
import type net from 'node:net'
import { hasStarted } from '../../node/serving.ts'
import { isInNodeModules } from '../../utils/paths.ts'

const tried = new Set<number>()
let hasRunTool = false

/** A tool such as `lsof` may look in any way. A package's own program, as esbuild is, has other work. */
export function noteSpawn(file: string): void {
  hasRunTool ||= !isInNodeModules(file)
}

export function trackProbes(): void {
  subscribe('net.client.socket', (message) => {
    const { socket } = message as { socket: net.Socket }
    if (!hasStarted()) socket.once('connectionAttempt', (_, port) => tried.add(port))
  })
}

/** Call it for each attempt to listen. Returns whether the program may have looked at the port before. */
export function noteListen(port: number): boolean {
  const wasTried = tried.has(port)
  tried.add(port)
  return wasTried || hasRunTool
}
