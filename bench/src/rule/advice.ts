// The one rule for what to use, on the command line, in the page and in an app.
import { DIRECTIONS, type Direction, type RaceResult } from "../guest/contract.ts";
import { CODECS } from "./names.ts";
import { codecFor, lead, leadsClearly, winners } from "./scoring.ts";

export interface Advice {
  verdict: string;
  /** The lines to paste. Empty if nothing gave the right answers. */
  code: string;
}

const FACTORIES: Record<Direction, { key: string; create: string; stockPolicy: string }> = {
  decode: { key: "readerFactory", create: "createReaderFactory", stockPolicy: "throw" },
  encode: { key: "writerFactory", create: "createWriterFactory", stockPolicy: "replace" },
};

function importLine(names: string[]): string {
  return `import { ${[...new Set(names)].sort().join(", ")} } from "protobuf-ts-codecs";`;
}

function defaultContender({ invalid }: RaceResult): string {
  return invalid ? "recommendedCodec" : "binaryOptions";
}

/** The default rests on the codecs that it chose, so it is no better than they are. */
function isDefaultRight(result: RaceResult): boolean {
  return [defaultContender(result), ...result.recommended.split("+")].every((name) => !(name in result.wrong));
}

/** The codec to use in place of the default, if there is one. */
function challenger(result: RaceResult, direction: Direction): string | undefined {
  const { measurements, recommended } = result;
  const ranked = winners(measurements, direction);
  if (!isDefaultRight(result)) return ranked[0];
  // Among tied codecs the order is fixed, so that noise can't change the advice.
  const tied = CODECS.filter((codec) => ranked.includes(codec));
  if (tied.includes(codecFor(recommended, direction))) return undefined;
  return tied.find((codec) => leadsClearly(measurements, direction, codec, defaultContender(result)));
}

function keepDefault({ invalid, recommended }: RaceResult): Advice {
  if (!invalid) {
    return {
      verdict: `No clear difference: keep binaryOptions, which uses ${recommended} here.`,
      code: importLine(["binaryOptions"]),
    };
  }
  const options = `const options = createBinaryOptions(recommendedCodec({ invalid: "${invalid}" }));`;
  return {
    verdict: `No clear difference: keep recommendedCodec, which is ${recommended} here.`,
    code: `${importLine(["createBinaryOptions", "recommendedCodec"])}\n${options}`,
  };
}

export function advise(result: RaceResult): Advice {
  const chosen = DIRECTIONS.map((direction) => ({ direction, codec: challenger(result, direction) }));
  const changes = chosen.filter(({ codec }) => codec) as { direction: Direction; codec: string }[];
  if (changes.length === 0) {
    return isDefaultRight(result)
      ? keepDefault(result)
      : { verdict: "No codec gave the right answers here.", code: "" };
  }
  const uses = changes.map(({ direction, codec }) => {
    const gain = lead(result.measurements, direction, codec, defaultContender(result));
    return `${codec} to ${direction}${isDefaultRight(result) ? `, at ${gain.toFixed(2)}× the default's speed` : ""}`;
  });
  const imports: string[] = [];
  const lines = chosen.map(({ direction, codec = "recommendedCodec" }) => {
    const { key, create, stockPolicy } = FACTORIES[direction];
    imports.push(create, codec);
    return `  ${key}: ${create}(${codec}({ invalid: "${result.invalid ?? stockPolicy}" })),`;
  });
  return {
    verdict: `Use ${uses.join(", and ")}.`,
    code: [importLine(imports), "const options = {", ...lines, "};"].join("\n"),
  };
}

export function adviceText(result: RaceResult): string {
  const { verdict, code } = advise(result);
  return `${verdict}\n\n${code.replace(/^/gm, "  ")}\n`;
}
