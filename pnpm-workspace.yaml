packages:
  - packages/*
  - examples/*
  - tests
  - bench

# Every native dependency here ships prebuilt binaries.
ignoredBuiltDependencies:
  - esbuild

# The --preserve-symlinks tests cannot reach these through pnpm's links.
publicHoistPattern:
  - graceful-fs
  - tapable
