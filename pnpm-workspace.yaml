packages:
  - packages/*
  - codegen
  - engines
  - engines/binaries
  - engines/drivers
  - test
  - bench
  - bench/charts
  - examples

# These link or unpack a binary that came in an npm package.
onlyBuiltDependencies:
  - bun
  - deno
  - esbuild
  - node
  - workerd
ignoredBuiltDependencies:
  - "@parcel/watcher"
  - protobufjs
  - unrs-resolver

# Node 24 is only an engine under test: keep its `node` off the PATH of other scripts.
hoistPattern:
  - "*"
  - "!node"

# The root's scripts run these, but its manifest can't list them: a git install would download them.
publicHoistPattern:
  - tsx
  - "@biomejs/biome"
