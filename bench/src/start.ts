// `npm start`: the codecs at work, then a short benchmark on this Node.
import { Emoji } from "@protobuf-ts-codecs/codegen/bench/text.ts";
import { currentNode } from "@protobuf-ts-codecs/engines";
import {
  binaryOptions,
  createBinaryOptions,
  findInvalidUtf8,
  recommendedCodec,
  withBinaryOptions,
} from "protobuf-ts-codecs";
import { messageContenders } from "./lineup.ts";
import { race } from "./race.ts";
import { speedUpTable } from "./report/tables.ts";
import { adviceText } from "./rule/advice.ts";
import { OWN_CONTENDERS, POLICIES } from "./rule/names.ts";
import { loadWorkload, TEXT_WORKLOADS } from "./workloads/index.ts";

function hex(bytes: Uint8Array): string {
  return Array.from(bytes, (byte) => byte.toString(16).padStart(2, "0")).join(" ");
}

function showUnderEachPolicy(title: string, run: (type: typeof Emoji) => string): void {
  console.log(`\n${title}`);
  for (const invalid of [undefined, ...POLICIES]) {
    let outcome: string;
    try {
      outcome = run(invalid ? withBinaryOptions(Emoji, createBinaryOptions(recommendedCodec({ invalid }))) : Emoji);
    } catch (error) {
      outcome = String(error);
    }
    console.log(`  ${(invalid ?? "stock").padEnd(9)} ${outcome}`);
  }
}

const good = Emoji.toBinary(Emoji.create({ label: "Hé 世界 😀" }), binaryOptions);
console.log(`Good text\n  ${hex(good)} reads as ${JSON.stringify(Emoji.fromBinary(good, binaryOptions).label)}`);

const latin1 = Uint8Array.of(0x1a, 0x03, 0x4d, 0xfc, 0x6c);
showUnderEachPolicy(`Reading a Latin-1 byte: ${hex(latin1)}`, (type) => JSON.stringify(type.fromBinary(latin1).label));
console.log(`  findInvalidUtf8 gives ${JSON.stringify(findInvalidUtf8(Emoji, latin1))}`);
showUnderEachPolicy('Writing half an emoji: "a\\ud83d"', (type) =>
  hex(type.toBinary(Emoji.create({ label: "a\ud83d" }))),
);

console.log(
  `\nTiming whole messages on ${currentNode.title}, for about 20 seconds. "stock" is protobuf-ts without this package.`,
);
const result = await race({
  engine: currentNode,
  contenders: await messageContenders(currentNode, { names: OWN_CONTENDERS }),
  workloads: TEXT_WORKLOADS.map(loadWorkload),
  budgetMs: 1000,
  launches: 1,
});
console.log(`\n${speedUpTable(result.measurements)}\n\n${adviceText(result)}`);
console.log(
  "Every other engine was skipped. `npm run bench` times those that are installed, and says how to get the rest.",
);
