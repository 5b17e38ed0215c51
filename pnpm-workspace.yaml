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
  - "@bufbuild/buf"
  - "@parcel/watcher"
  - "@swc/core"
  - protobufjs
  - unrs-resolver

# The plugin brings a command that would download protoc. buf compiles the schemas here.
overrides:
  "@protobuf-ts/protoc": "-"

# The root's scripts run these, but its manifest can't list them: a git install would download them.
publicHoistPattern:
  - tsx
  - "@biomejs/biome"
