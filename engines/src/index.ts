export { bundle, bundleAsApps, bundleFor, bundleSource, lowerFor } from "./bundle.ts";
export {
  currentNode,
  type Engine,
  type EngineId,
  engineById,
  engines,
  executableOf,
  olderReleases,
} from "./catalog.ts";
export { type RunOptions, runScript } from "./run.ts";
export { engineVersion } from "./version.ts";
