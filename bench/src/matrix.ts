import { type Engine, engineVersion } from "@protobuf-ts-codecs/engines";
import type { Measurement } from "./guest/contract.ts";
import { lacksEncodingApi, MESSAGE_CONTENDERS, messageContenders, stringContenders } from "./lineup.ts";
import { race } from "./race.ts";
import type { EngineResult } from "./results.ts";
import { loadStringWorkloads, loadWorkload } from "./workloads.ts";

/** The name, among the workloads, of the codecs alone on single strings. */
export const CODECS_ALONE = "codecs";

async function measureStrings(engine: Engine): Promise<Measurement[]> {
  const workloads = loadStringWorkloads();
  const { measurements } = await race({
    engine,
    contenders: stringContenders(engine),
    workloads,
    budgetMs: 200,
    launches: 1,
  });
  for (const { workload, nanoseconds } of measurements) {
    const strings = workloads.find(({ name }) => name === workload)?.payloads.length ?? Number.NaN;
    for (const name of Object.keys(nanoseconds)) nanoseconds[name] = Math.round(nanoseconds[name] / strings);
  }
  return measurements;
}

export async function measureEngine(engine: Engine, workloadNames: string[]): Promise<EngineResult> {
  const workloads = workloadNames.filter((name) => name !== CODECS_ALONE).map(loadWorkload);
  // Hermes has no JIT, and its passes are long.
  const effort = engine.id === "hermes" ? { budgetMs: 5000, launches: 1 } : { budgetMs: 1300, launches: 3 };
  const messages =
    workloads.length > 0
      ? await race({ engine, contenders: messageContenders(engine, MESSAGE_CONTENDERS), workloads, ...effort })
      : undefined;
  return {
    id: engine.id,
    title: engine.title,
    version: engineVersion(engine),
    polyfilled: lacksEncodingApi(engine),
    recommended: messages?.recommended ?? "",
    messages: messages?.measurements ?? [],
    strings: workloadNames.includes(CODECS_ALONE) ? await measureStrings(engine) : [],
  };
}
