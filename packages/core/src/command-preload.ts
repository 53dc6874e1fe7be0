// The command has Node load this first: in the server's process, in its children, and in each of their threads.
import { preload } from './command/child/preload.ts'

preload()
