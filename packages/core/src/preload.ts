// Node loads this first in each process and thread that the command or a plugin follows. A child may run on a Node
// that we do not support, and that could not even parse the rest. It then runs as usual, and is not followed.
// Our variables stay in its environment, so a newer Node below it is.
const [major = 0, minor = 0] = process.versions.node.split('.').map(Number)
if (major > 22 || (major === 22 && minor >= 15) || (major === 20 && minor >= 19)) require('./follow.cjs')
