// Tests check what a line in the log tells: the action, the file and the holder. Only the table in
// packages/core/src/apply/messages.test.js pins the words, and it also tests these patterns.
const ACTIONS = {
  evict: '(?:changed|added|deleted): evicted',
  restart: '(?:changed|added|deleted): restarting',
  warn: 'needs a restart',
}

const toSource = (text) => text.source ?? text.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&')

/**
 * The pattern of a whole line about a save.
 * @param action `evict`, `restart` or `warn`, or several of those with `|` between them.
 * @param file The end of the saved file's path, as a string or a RegExp.
 * @param details What the line names after that, such as the holder, in this order.
 */
export function told(action, file = '', ...details) {
  const words = action.split('|').map((name) => ACTIONS[name])
  const rest = details.map((detail) => `.*(?:${toSource(detail)})`).join('')
  return new RegExp(`\\S*(?:${toSource(file)})(?: and \\d+ more)? (?:${words.join('|')})${rest}.*`)
}

export const STARTED = /Watching for changes/
export const WHY_HINT = /require-cache why`? lists/

/** Our lines in a server's output that match. With no pattern, all but the two that each run has once. */
export function listLines(output, pattern) {
  const lines = output.match(/(?<=\[require-cache\] ).*/g) ?? []
  return lines.filter((line) => pattern?.test(line) ?? !(STARTED.test(line) || WHY_HINT.test(line)))
}
