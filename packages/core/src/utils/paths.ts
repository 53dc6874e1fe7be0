import path, { type PlatformPath } from 'node:path'

const NODE_MODULES = /(?:^|[\\/])node_modules(?:[\\/]|$)/
// Yarn's pnpm mode keeps each package in `node_modules/.store/<id>/package`.
const INSTALLED_PACKAGE = /^.*[\\/]node_modules[\\/](?:(?:@[^\\/]+|\.store[\\/][^\\/]+)[\\/])?[^\\/]+/

export function isInNodeModules(file: string): boolean {
  return NODE_MODULES.test(file)
}

/** The folder of the package in `node_modules` that holds `file`. */
export function installedPackageOf(file: string): string | undefined {
  return INSTALLED_PACKAGE.exec(file)?.[0]
}

/** An installed package counts as one piece of code. Any other file stands for itself. */
export const codeOf = (file: string): string => installedPackageOf(file) ?? file

/** Whether `file` is `dir` or lies under it. Packages in a `node_modules` below `dir` do not count. */
export function isInside(file: string, dir: string, { sep }: PlatformPath = path): boolean {
  const sameStart = sep === '/' ? file.startsWith(dir) : fold(file.slice(0, dir.length)) === fold(dir)
  if (!sameStart) return false
  const rest = file.slice(dir.length)
  if (rest !== '' && rest[0] !== sep && rest[0] !== '/' && !dir.endsWith(sep)) return false
  return !NODE_MODULES.test(rest)
}

function fold(windowsPath: string): string {
  return windowsPath.replaceAll('/', '\\').toLowerCase()
}

export function toForwardSlashes(file: string, { sep }: PlatformPath = path): string {
  return sep === '/' ? file : file.replaceAll('\\', '/')
}

export function isScript(file: string): boolean {
  return /(?<!\.d)\.[cm]?[jt]sx?$/.test(file)
}

export function isPathSpecifier(specifier: string, platform: PlatformPath = path): boolean {
  return /^\.\.?(?:[\\/]|$)/.test(specifier) || platform.isAbsolute(specifier)
}

/** `@acme/ui` for `@acme/ui/button`. */
export function packageNameOf(specifier: string): string {
  return specifier.split('/', specifier.startsWith('@') ? 2 : 1).join('/')
}

/** `dir` and each folder above it. */
export function ancestorsOf(dir: string): string[] {
  const dirs = [dir]
  for (let parent = path.dirname(dir); parent !== dirs.at(-1); parent = path.dirname(parent))
    dirs.push(parent)
  return dirs
}

export function escapeRegExp(text: string): string {
  return text.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&')
}

/** Whether an entry of a folder is no file of the user's, as those are that an editor makes while it saves. */
export function isNoise(name: string): boolean {
  return /^(?:node_modules|\.git|\.DS_Store|4913)$|\.sw[px]$|~$/.test(name)
}

/** Scratch files of tools, and packages in Yarn's archives. */
export function isNeverEdited(file: string): boolean {
  return /[\\/]node_modules[\\/]\.(?:cache|[\w-]*te?mp)[\\/]|[\\/]\.git[\\/]|\.zip[\\/]node_modules[\\/]/.test(
    file,
  )
}

export function isEnvFile(file: string): boolean {
  return /^\.env(?:\.|$)/.test(path.basename(file)) && !/\.(?:[cm]?[jt]s|json)$/.test(file)
}
