import { resolve } from "node:path";
import { parseArgs } from "node:util";
import { currentNode, type Engine, engineById, engines } from "@protobuf-ts-codecs/engines";
import { advice } from "./advice.ts";
import { measureGrowth } from "./growth.ts";
import { messageContenders, OWN_CONTENDERS } from "./lineup.ts";
import { CODECS_ALONE, measureEngine } from "./matrix.ts";
import { type OwnMessages, withOwnMessages } from "./own-messages.ts";
import { race } from "./race.ts";
import { writeReport } from "./report/render.ts";
import { growthTable, speedUpTable, stringTable } from "./report/tables.ts";
import { type EngineResult, provenance, saveResults } from "./results.ts";
import { measureSizes } from "./sizes.ts";
import { WORKLOADS } from "./workloads.ts";

const ALL_WORKLOADS = [...WORKLOADS, CODECS_ALONE];

const USAGE = `pnpm bench [--engine a,b] [--workload a,b]   the matrix, or a part of it
pnpm bench --save                            the whole matrix, saved and rendered into the docs
pnpm bench --growth [--save]                 time and memory on huge inputs
pnpm bench --render                          the docs again, from the saved results
pnpm bench --proto app.proto --type pkg.Message [--proto-path dir]... [--engine a,b] sample.bin...
                                             a codec for your own messages

Engines: ${engines.map(({ id }) => id).join(", ")}
Workloads: ${ALL_WORKLOADS.join(", ")}`;

/** Package managers run scripts from the root, and keep the user's folder in INIT_CWD. */
function userPath(path: string): string {
  return resolve(process.env.INIT_CWD ?? ".", path);
}

function commaSeparated(values: string[] | undefined): string[] | undefined {
  return values?.flatMap((value) => value.split(","));
}

async function runMatrix(chosen: Engine[] | undefined, workloads: string[] | undefined, save: boolean): Promise<void> {
  const unknown = workloads?.find((name) => !ALL_WORKLOADS.includes(name));
  if (unknown !== undefined)
    throw new Error(`Unknown workload "${unknown}". Choose from: ${ALL_WORKLOADS.join(", ")}.`);
  const missing = chosen ? [] : engines.filter(({ executable }) => !executable);
  for (const { title, howToInstall } of missing)
    console.log(`Skipped ${title}, which is not installed: ${howToInstall}.`);
  if (save && (chosen || workloads || missing.length > 0))
    throw new Error("--save needs every engine and every workload.");

  const results: EngineResult[] = [];
  for (const engine of chosen ?? engines.filter(({ executable }) => executable)) {
    const result = await measureEngine(engine, workloads ?? ALL_WORKLOADS);
    results.push(result);
    console.log(
      `\n${result.title} (${result.version})${result.polyfilled ? ", the others on the @exodus/bytes polyfill" : ""}\n`,
    );
    if (result.messages.length > 0)
      console.log(`${speedUpTable(result.messages)}\n\n${advice({ ...result, measurements: result.messages })}`);
    if (result.strings.length > 0) console.log(stringTable(result.strings));
  }
  if (save) saveResults("matrix", { ...provenance(), sizes: await measureSizes(), engines: results });
}

function runOwnMessages(own: OwnMessages, chosen: Engine[]): Promise<void> {
  return withOwnMessages(own, async (workload, typesModule) => {
    for (const engine of chosen) {
      const contenders = messageContenders(engine, OWN_CONTENDERS, typesModule);
      const result = await race({ engine, contenders, workloads: [workload], budgetMs: 600, launches: 3 });
      console.log(`\n${own.typeName} on ${engine.title}\n\n${speedUpTable(result.measurements)}\n\n${advice(result)}`);
    }
  });
}

async function main(): Promise<void> {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      engine: { type: "string", multiple: true },
      workload: { type: "string", multiple: true },
      proto: { type: "string" },
      type: { type: "string" },
      "proto-path": { type: "string", multiple: true, short: "I" },
      growth: { type: "boolean" },
      save: { type: "boolean", default: false },
      render: { type: "boolean" },
      help: { type: "boolean", short: "h" },
    },
  });
  const chosen = commaSeparated(values.engine)?.map(engineById);
  if (values.help) return console.log(USAGE);
  if (values.proto || values.type || positionals.length > 0) {
    if (!values.proto || !values.type || positionals.length === 0 || values.save || values.workload) {
      throw new Error(
        `Your own messages need --proto, --type and a sample, and take no --save or --workload.\n\n${USAGE}`,
      );
    }
    const importPaths = (values["proto-path"] ?? []).map(userPath);
    const own = {
      proto: userPath(values.proto),
      typeName: values.type,
      importPaths,
      samples: positionals.map(userPath),
    };
    return runOwnMessages(own, chosen ?? [currentNode]);
  }
  if (values.growth) {
    if (chosen || values.workload) throw new Error("--growth takes no --engine or --workload.");
    const rows = await measureGrowth();
    console.log(growthTable(rows));
    if (values.save) saveResults("growth", { ...provenance(), rows });
  } else if (!values.render) {
    await runMatrix(chosen, commaSeparated(values.workload), values.save);
  }
  if (values.save || values.render) await writeReport();
}

main().catch((error: Error) => {
  console.error(error.message);
  process.exitCode = 1;
});
