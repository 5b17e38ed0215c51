packages:
  - packages/*
  - codegen
  - engines
  - engines/binaries
  - engines/drivers
  - engines/older
  - test
  - bench
  - bench/charts
  - examples

# These link or unpack a binary that came in an npm package.
onlyBuiltDependencies:
  - bun
  - deno
  - esbuild
  - workerd
ignoredBuiltDependencies:
  - "@parcel/watcher"
  - protobufjs
  - unrs-resolver

# The root's scripts run these, but its manifest can't list them: a git install would download them.
publicHoistPattern:
  - tsx
  - "@biomejs/biome"
