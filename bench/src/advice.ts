import { DIRECTIONS } from "./guest/contract.ts";
import type { RaceResult } from "./race.ts";
import { verdict } from "./report/tables.ts";
import { isWinning, score, winners } from "./scoring.ts";

/** Says which codec to use, with the line to paste. */
export function advice({ measurements, recommended }: RaceResult): string {
  const [forDecoding, forEncoding] = DIRECTIONS.map((direction) => winners(measurements, direction));
  const summary = `Fastest at decoding: ${verdict(forDecoding)}. At encoding: ${verdict(forEncoding)}.`;
  if (isWinning(measurements, recommended)) {
    return `${summary}
Use ${recommended} here. binaryOptions picks it for you:

  import { binaryOptions } from "protobuf-ts-codecs";
`;
  }
  const both = forDecoding.filter((codec) => forEncoding.includes(codec));
  const [decoder, encoder] = both.length > 0 ? [both[0], both[0]] : [forDecoding[0], forEncoding[0]];
  const gains = [
    score(measurements, "decode", decoder) / score(measurements, "decode", "binaryOptions"),
    score(measurements, "encode", encoder) / score(measurements, "encode", "binaryOptions"),
  ];
  return `${summary}
Use ${[...new Set([decoder, encoder])].join(" and ")} here, at ${gains.map((gain) => `${gain.toFixed(2)}×`).join(" and ")} the speed of the default:

  import { createReaderFactory, createWriterFactory, ${[...new Set([decoder, encoder])].join(", ")} } from "protobuf-ts-codecs";
  const binaryOptions = {
    readerFactory: createReaderFactory(${decoder}({ invalid: "throw" })),
    writerFactory: createWriterFactory(${encoder}({ invalid: "replace" })),
  };
`;
}
