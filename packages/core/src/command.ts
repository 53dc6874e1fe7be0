#!/usr/bin/env node
// `require-cache [run] [node flags] <entry> [args]`
import { main } from './command/main.ts'

void main(process.argv.slice(2))
