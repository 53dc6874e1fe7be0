/** Calls `listener` before each call of a method, if there is one of that name. */
export function observe(
  owner: object,
  name: string,
  listener: (args: unknown[], callee: Function) => void,
): void {
  const original: unknown = Reflect.get(owner, name)
  if (typeof original !== 'function') return
  function wrapper(this: unknown, ...args: unknown[]): unknown {
    listener(args, wrapper)
    return Reflect.apply(original as Function, this, args)
  }
  Reflect.set(owner, name, Object.defineProperties(wrapper, Object.getOwnPropertyDescriptors(original)))
}
