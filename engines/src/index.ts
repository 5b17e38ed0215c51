export { bundle, bundleFor, bundleSource, lowerFor } from "./bundle.ts";
export { currentNode, type Engine, type EngineId, engineById, engines } from "./catalog.ts";
export { engineVersion, type RunOptions, runScript } from "./run.ts";
