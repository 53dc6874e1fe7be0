#!/usr/bin/env node
// `require-cache [node flags] <entry> [args]`
import { main } from './command/main.ts'

main(process.argv.slice(2))
