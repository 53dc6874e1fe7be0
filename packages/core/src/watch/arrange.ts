import { isInside } from '../utils/paths.ts'

/** The folders that need a watcher of their own, each with what it leaves out. */
export function arrangeTrees(dirs: string[], root: string, outputs: string[]): Map<string, string[]> {
  // A linked package may hold the project itself, as its example.
  const excludedFrom = (dir: string): string[] =>
    [root, ...outputs].filter((inner) => inner !== dir && isInside(inner, dir))
  const isCovered = (dir: string): boolean =>
    outputs.some((output) => !isInside(root, output) && isInside(dir, output)) ||
    dirs.some(
      (outer) =>
        outer !== dir && isInside(dir, outer) && !excludedFrom(outer).some((inner) => isInside(dir, inner)),
    )
  return new Map(dirs.filter((dir) => !isCovered(dir)).map((dir) => [dir, excludedFrom(dir)]))
}
