import { type Engine, engineVersion } from "@protobuf-ts-codecs/engines";
import type { OtherCommit } from "./against.ts";
import type { Measurement, RaceResult } from "./guest/contract.ts";
import { messageContenders, stringContenders } from "./lineup.ts";
import { race } from "./race.ts";
import type { EngineResult, StringTiming } from "./results.ts";
import { MESSAGE_CONTENDERS, YARDSTICKS } from "./rule/names.ts";
import { loadStringWorkloads, loadWorkload } from "./workloads/index.ts";

/** The name, among the workloads, of the codecs alone on single strings. */
export const CODECS_ALONE = "codecs";

async function measureStrings(engine: Engine): Promise<StringTiming[]> {
  const workloads = loadStringWorkloads();
  const contenders = await stringContenders(engine);
  const { measurements } = await race({ engine, contenders, workloads, budgetMs: 100, launches: 1 });
  return measurements.map(({ workload, direction, nanoseconds }: Measurement) => {
    const strings = workloads.find(({ name }) => name === workload)?.payloads.length ?? Number.NaN;
    const forOne = Object.entries(nanoseconds).map(([name, time]) => [name, Math.round(time / strings)]);
    return { workload, direction, nanoseconds: Object.fromEntries(forOne) };
  });
}

async function measureMessages(engine: Engine, names: string[], against?: OtherCommit): Promise<RaceResult> {
  const contenders = await messageContenders(engine, { names: against ? YARDSTICKS : MESSAGE_CONTENDERS, against });
  // On Node 24 one contender's time to encode `small` can differ sevenfold between launches.
  const launches = against ? 3 : engine.id === "node24" ? 15 : 5;
  // Hermes has no JIT, and its passes are long.
  const effort = engine.reactNative ? { budgetMs: 4000, launches: 1 } : { budgetMs: 700, launches };
  return race({ engine, contenders, workloads: names.map(loadWorkload), ...effort });
}

export async function measureEngine(engine: Engine, workloads: string[], against?: OtherCommit): Promise<EngineResult> {
  const ofMessages = workloads.filter((name) => name !== CODECS_ALONE);
  const messages = ofMessages.length > 0 ? await measureMessages(engine, ofMessages, against) : undefined;
  return {
    id: engine.id,
    title: engine.title,
    version: engineVersion(engine),
    polyfilled: engine.lacksEncodingApi ?? false,
    recommended: messages?.recommended ?? "",
    messages: messages?.measurements ?? [],
    strings: workloads.includes(CODECS_ALONE) ? await measureStrings(engine) : [],
  };
}
