const keepFrames = (_: Error, frames: NodeJS.CallSite[]): NodeJS.CallSite[] => frames

/** The frames above `callee`, nearest first. After the callers come the functions that await them. */
export function captureStack(callee: Function, limit: number): NodeJS.CallSite[] {
  const { prepareStackTrace, stackTraceLimit } = Error
  const holder: { stack?: unknown } = {}
  // `Reflect.set` does not throw where a program has frozen `Error`.
  try {
    Reflect.set(Error, 'prepareStackTrace', keepFrames)
    Reflect.set(Error, 'stackTraceLimit', limit)
    Error.captureStackTrace(holder, callee)
    return Array.isArray(holder.stack) ? holder.stack : []
  } finally {
    Reflect.set(Error, 'prepareStackTrace', prepareStackTrace)
    Reflect.set(Error, 'stackTraceLimit', stackTraceLimit)
  }
}

/** Deep enough to find the module that has called a library. */
export const STACK_LIMIT = 40

/** Whether a frame is in one of Node's module loaders. */
export function isInLoader(frame: NodeJS.CallSite): boolean {
  return frame.getFileName()?.startsWith('node:internal/modules/') ?? false
}

/** Whether a frame is a module's own code, outside every function. */
export function isTopLevel(frame: NodeJS.CallSite): boolean {
  return (
    frame.getEnclosingLineNumber() === 1 && frame.getEnclosingColumnNumber() === 1 && !frame.getFunctionName()
  )
}
