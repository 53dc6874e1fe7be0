// npm run bench [-- NAME_REGEX [SERVER_REGEX or SIZE]]
import os from 'node:os'
import { command, large, reads } from './command.js'
import { first, idle, unused } from './following.js'
import { heap, leaf, live, overhead, regex, thread } from './modules.js'
import { servers } from './servers.js'
import { clean } from './util.js'

console.log(`Node ${process.versions.node}, ${os.availableParallelism()} × ${os.cpus()[0].model}\n`)
try {
  for (const bench of [
    leaf,
    first,
    unused,
    idle,
    command,
    large,
    reads,
    regex,
    overhead,
    thread,
    heap,
    live,
    servers,
  ]) {
    if (new RegExp(process.argv[2] ?? '').test(bench.name)) await bench()
  }
} finally {
  clean()
}
