// `node --import @require-cache/core/register server.js`
import { register } from './session/watch.ts'

register()
