packages:
  - packages/*
  - examples/*
  - tests
  - bench

# Every native dependency here ships prebuilt binaries.
onlyBuiltDependencies: []
