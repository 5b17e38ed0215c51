// A maintainer's check. It times each way in as an app runs it: alone in a fresh process. Contenders that
// share a process can hide a slowdown that comes from the order of first use.
import type { Engine } from "@protobuf-ts-codecs/engines";
import type { OtherCommit } from "./against.ts";
import { DIRECTIONS, type Direction, type Measurement } from "./guest/contract.ts";
import { bundleApart, contenderFile, messageContenders } from "./lineup.ts";
import { race } from "./race.ts";
import { table, times } from "./report/markdown.ts";
import { FIRST_USES, METRONOME, OWN_CONTENDERS, WAYS_IN, type WayIn } from "./rule/names.ts";
import { loadWorkload } from "./workloads/index.ts";

/** Of the speed in the race. */
const LEAST_SHARE = 0.8;
/** Until a fresh heap has been filled once, a result costs as much in page faults as in work. In the race that is long past. */
const WARM_UP_MS = 1000;

/** Speed alone in a fresh process, as a share of the speed in the race. */
export interface AloneTiming extends Record<Direction, number> {
  way: string;
  firstUse: string;
}

/** A shared machine's speed can swing by half within seconds, so each time is taken in beats of its own process's metronome. */
export function shareOfRace(raced: Measurement[], alone: Measurement[], way: WayIn, direction: Direction): number {
  const beatsOf = (cells: Measurement[], name: string): number => {
    const times = cells.find((cell) => cell.direction === direction)?.nanoseconds;
    if (!times?.[name] || !times[METRONOME]) throw new Error(`${name} was not timed beside the metronome.`);
    return times[name] / times[METRONOME];
  };
  return Number((beatsOf(raced, way === "installCodecs" ? way : "binaryOptions") / beatsOf(alone, way)).toFixed(2));
}

/** Another commit is timed by `binaryOptions` alone. */
export async function measureAlone(engine: Engine, against?: OtherCommit): Promise<AloneTiming[]> {
  const metronome = await bundleApart(engine, [`import ${contenderFile("metronome.ts")};`]);
  const workloads = [loadWorkload("ascii")];
  const time = async (contenders: string, launches: number): Promise<Measurement[]> =>
    (
      await race({
        engine,
        contenders: contenders + metronome,
        workloads,
        budgetMs: 300,
        warmUpMs: WARM_UP_MS,
        launches,
      })
    ).measurements;
  const raced = await time(await messageContenders(engine, { names: OWN_CONTENDERS }), 3);
  const entrants: [name: string, way: WayIn, module: string][] = WAYS_IN.map((way) => [way, way, "protobuf-ts-codecs"]);
  if (against) entrants.push([against.name, "binaryOptions", against.module]);
  const timings: AloneTiming[] = [];
  for (const [name, way, module] of entrants) {
    for (const firstUse of FIRST_USES) {
      const source = `import * as library from ${JSON.stringify(module)};
        import { catalog } from ${contenderFile("message-types.ts")};
        import { registerAlone } from ${contenderFile("alone.ts")};
        registerAlone(library, catalog, ...${JSON.stringify([way, firstUse])});`;
      const alone = await time(await bundleApart(engine, [source]), 1);
      const [decode, encode] = DIRECTIONS.map((direction) => shareOfRace(raced, alone, way, direction));
      timings.push({ way: name, firstUse, decode, encode });
    }
  }
  return timings;
}

export function aloneTable(timings: AloneTiming[]): string {
  const rows = [...new Set(timings.map(({ way }) => way))].map((name) => [
    name,
    ...timings.filter(({ way }) => way === name).map(({ decode, encode }) => `${times(decode)} / ${times(encode)}`),
  ]);
  return table([["× the race, decode / encode", ...FIRST_USES], ...rows]);
}

export function aloneVerdict(timings: AloneTiming[]): string {
  const slow = timings.filter(({ decode, encode }) => Math.min(decode, encode) < LEAST_SHARE);
  if (slow.length === 0) return `Alone in a fresh process, every way in keeps ${LEAST_SHARE}× its speed in the race.`;
  return slow
    .map(
      ({ way, firstUse, decode, encode }) =>
        `SLOW ALONE: ${way}, after ${firstUse}, decodes at ${decode}× and encodes at ${encode}× our speed in the race.`,
    )
    .join("\n");
}
