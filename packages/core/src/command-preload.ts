// The command has Node load this before the server, in its main thread and in each worker.
import { preload } from './command/child.ts'

preload()
