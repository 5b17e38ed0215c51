// The one rule for what to use, on the command line, in the page and in an app.
import { DIRECTIONS, type Direction, type RaceResult } from "../guest/contract.ts";
import { CODECS, TABLES } from "./names.ts";
import { codecFor, lead, leadsClearly, score, winners, winsClearly } from "./scoring.ts";

export interface Advice {
  verdict: string;
  /** The lines to paste. Empty if nothing gave the right answers. */
  code: string;
}

const STOCK_POLICIES: Record<Direction, string> = { decode: "throw", encode: "replace" };

const PROMISE = "generated code and the runtime are as their makers wrote them, with no wrapper from before the call";

/** What to say, and the call to make: what it imports, and its settings. */
interface Choice {
  verdict: string;
  imports: string[];
  settings: string[];
}

function importLine(names: string[]): string {
  return `import { ${[...new Set(names)].sort().join(", ")} } from "protobuf-ts-codecs";`;
}

function defaultContender({ invalid }: RaceResult): string {
  return invalid ? "recommendedCodec" : "binaryOptions";
}

/** The default rests on the codecs that it chose, so it is no better than they are. */
function isDefaultRight(result: RaceResult): boolean {
  return ["installCodecs", defaultContender(result), ...result.recommended.split("+")].every(
    (name) => !(name in result.wrong),
  );
}

/** The codec to use in place of the default, if there is one. */
function challenger(result: RaceResult, direction: Direction): string | undefined {
  const { measurements, recommended } = result;
  const ranked = winners(measurements, direction, isDefaultRight(result) ? recommended : "");
  if (!isDefaultRight(result)) return ranked[0];
  // Among tied codecs the order is fixed, so that noise can't change the advice.
  const tied = CODECS.filter((codec) => ranked.includes(codec));
  if (tied.includes(codecFor(recommended, direction))) return undefined;
  return tied.find((codec) => leadsClearly(measurements, direction, codec, defaultContender(result)));
}

/** What the user gains, which matters more than which codec gives it. */
function gainOverStock(result: RaceResult, codecs: (string | undefined)[]): string {
  if (result.invalid) return "Stock protobuf-ts isn't timed, since it has no such policy. ";
  const [decode, encode] = DIRECTIONS.map((direction, index) =>
    score(result.measurements, direction, (isDefaultRight(result) ? undefined : codecs[index]) ?? "installCodecs"),
  );
  if (!("stock" in (result.measurements[0]?.nanoseconds ?? {})) || !(decode * encode > 0)) return "";
  return `installCodecs decodes ${decode.toFixed(1)}× and encodes ${encode.toFixed(1)}× as fast as stock protobuf-ts. `;
}

function keepDefault({ invalid, recommended }: RaceResult): Choice {
  return {
    verdict: `No other codec is clearly faster than its default, which is ${recommended} here.`,
    imports: invalid ? ["recommendedCodec"] : [],
    settings: invalid ? [`codec: recommendedCodec({ invalid: "${invalid}" })`] : [],
  };
}

function changeCodecs(result: RaceResult, codecs: (string | undefined)[]): Choice {
  const uses = DIRECTIONS.flatMap((direction, index) => {
    const codec = codecs[index];
    if (!codec) return [];
    const gain = lead(result.measurements, direction, codec, defaultContender(result));
    return `${codec} to ${direction}${isDefaultRight(result) ? `, at ${gain.toFixed(2)}× the default's speed` : ""}`;
  });
  const names = codecs.map((codec) => codec ?? "recommendedCodec");
  const lines = DIRECTIONS.map(
    (direction, index) =>
      `    ${direction}: ${names[index]}({ invalid: "${result.invalid ?? STOCK_POLICIES[direction]}" }).${direction},`,
  );
  return {
    verdict: `Use ${uses.join(", and ")}.`,
    imports: names,
    settings: [["codec: {", ...lines, "  }"].join("\n")],
  };
}

function addTables({ measurements }: RaceResult, { verdict, imports, settings }: Choice): Choice {
  const [decode, encode] = DIRECTIONS.map((direction) =>
    lead(measurements, direction, TABLES, "installCodecs").toFixed(1),
  );
  return {
    verdict: `${verdict} Tables decode ${decode}× and encode ${encode}× as fast again, if your ${PROMISE}.`,
    imports: [...imports, TABLES],
    settings: [...settings, `// Only if your ${PROMISE}.\n  tables`],
  };
}

function codeFor({ imports, settings }: Choice): string {
  const lines = settings.map((setting) => `  ${setting},\n`).join("");
  return `${importLine(["installCodecs", ...imports])}\ninstallCodecs(${lines && `{\n${lines}}`});`;
}

export function advise(result: RaceResult): Advice {
  const codecs = DIRECTIONS.map((direction) => challenger(result, direction));
  if (!codecs.some(Boolean) && !isDefaultRight(result))
    return { verdict: "No codec gave the right answers here.", code: "" };
  const byCodec = codecs.some(Boolean) ? changeCodecs(result, codecs) : keepDefault(result);
  // Tables were timed on the default's codec.
  const isForTables = !codecs.some(Boolean) && winsClearly(result.measurements, TABLES, "installCodecs");
  const choice = isForTables ? addTables(result, byCodec) : byCodec;
  return { verdict: gainOverStock(result, codecs) + choice.verdict, code: codeFor(choice) };
}

export function adviceText(result: RaceResult): string {
  const { verdict, code } = advise(result);
  return `${verdict}\n\n${code.replace(/^/gm, "  ")}\n`;
}
