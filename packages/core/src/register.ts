// `node --import @require-cache/core/register server.js`
import { watch } from './watch/watch.ts'

watch({ watch: ['.'] })
