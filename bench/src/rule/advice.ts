// The one rule for what to use, on the command line, in the page and in an app.
import { DIRECTIONS, type Direction, type RaceResult } from "../guest/contract.ts";
import { CODECS } from "./names.ts";
import { codecFor, lead, leadsClearly, score, winners } from "./scoring.ts";

export interface Advice {
  verdict: string;
  /** The lines to paste. Empty if nothing gave the right answers. */
  code: string;
}

const STOCK_POLICIES: Record<Direction, string> = { decode: "throw", encode: "replace" };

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

function keepDefault({ invalid, recommended }: RaceResult): Advice {
  const verdict = `No other codec is clearly faster than its default, which is ${recommended} here.`;
  if (!invalid) return { verdict, code: `${importLine(["installCodecs"])}\ninstallCodecs();` };
  const call = `installCodecs({ codec: recommendedCodec({ invalid: "${invalid}" }) });`;
  return { verdict, code: `${importLine(["installCodecs", "recommendedCodec"])}\n${call}` };
}

function changeCodecs(result: RaceResult, codecs: (string | undefined)[]): Advice {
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
    code: [importLine(["installCodecs", ...names]), "installCodecs({", "  codec: {", ...lines, "  },", "});"].join(
      "\n",
    ),
  };
}

export function advise(result: RaceResult): Advice {
  const codecs = DIRECTIONS.map((direction) => challenger(result, direction));
  if (!codecs.some(Boolean) && !isDefaultRight(result))
    return { verdict: "No codec gave the right answers here.", code: "" };
  const { verdict, code } = codecs.some(Boolean) ? changeCodecs(result, codecs) : keepDefault(result);
  return { verdict: gainOverStock(result, codecs) + verdict, code };
}

export function adviceText(result: RaceResult): string {
  const { verdict, code } = advise(result);
  return `${verdict}\n\n${code.replace(/^/gm, "  ")}\n`;
}
