// Looks into values that belong to the user's program. It runs no getter, and asks nothing of a proxy.
import { types } from 'node:util'
import { attempt } from './disk.ts'

export function isObjectLike(value: unknown): value is object {
  return (typeof value === 'object' && value !== null) || typeof value === 'function'
}

export function sourceOf(value: Function): string {
  return Function.prototype.toString.call(value)
}

export function isNative(value: Function): boolean {
  return /\[native code]\s*}$/.test(sourceOf(value))
}

/** How many items or own keys it has. */
export function sizeOf(value: object): number {
  if (types.isProxy(value) || ArrayBuffer.isView(value)) return 0
  if (Array.isArray(value)) return value.length
  if (types.isMap(value)) return Reflect.get(Map.prototype, 'size', value)
  return types.isSet(value) ? Reflect.get(Set.prototype, 'size', value) : Reflect.ownKeys(value).length
}

/** The value of an own property, or else its getter. A module's namespace throws for a name that is not set yet. */
export function peek(owner: object, key: string | symbol): unknown {
  const descriptor = attempt(() => Reflect.getOwnPropertyDescriptor(owner, key))
  return descriptor?.value ?? descriptor?.get
}

export function listProperties(owner: unknown): PropertyDescriptor[] {
  if (!isObjectLike(owner) || types.isProxy(owner) || ArrayBuffer.isView(owner)) return []
  return Reflect.ownKeys(owner).flatMap(
    (key) => attempt(() => Reflect.getOwnPropertyDescriptor(owner, key)) ?? [],
  )
}

/** The keys and values of a map, or the items of a set. */
export function listItems(value: object): unknown[] {
  if (types.isMap(value)) return [...Map.prototype.entries.call(value)].flat()
  return types.isSet(value) ? [...Set.prototype.values.call(value)] : []
}

const privateUsers = new WeakMap<object, boolean>()

function usesPrivateFields(prototype: object | null): boolean {
  if (!prototype || types.isProxy(prototype)) return false
  if (!privateUsers.has(prototype)) {
    const type: unknown = Reflect.getOwnPropertyDescriptor(prototype, 'constructor')?.value
    const isUser = typeof type === 'function' && /\.#\w/.test(sourceOf(type))
    privateUsers.set(prototype, isUser || usesPrivateFields(Reflect.getPrototypeOf(prototype)))
  }
  return privateUsers.get(prototype)!
}

export function hasPrivateFields(value: object): boolean {
  return !types.isProxy(value) && usesPrivateFields(Reflect.getPrototypeOf(value))
}
