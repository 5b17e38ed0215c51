packages:
  - packages/*
  - codegen
  - engines
  - engines/binaries
  - test
  - bench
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
