import path from 'node:path'

/** Vite knows a file by its path with forward slashes, on Windows too. */
export function toId(file: string): string {
  return file.replaceAll(path.sep, '/')
}

export function toFile(id: string): string {
  return path.normalize(id.replace(/\?.*/, ''))
}
