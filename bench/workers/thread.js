// What Node takes to start its hooks thread, for a hook that does nothing.
import Module from 'node:module'

const start = performance.now()
Module.register('data:text/javascript,')
console.log(performance.now() - start)
