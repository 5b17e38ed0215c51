export { bundle, bundleFor, transpileForHermes } from "./bundle.ts";
export { type Engine, type EngineId, engineById, engines } from "./catalog.ts";
export { engineVersion, type RunOptions, runScript } from "./run.ts";
