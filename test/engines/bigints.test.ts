// Engines and apps where bigints aren't all there, from before the runtime is loaded.
import { bundleSource, lowerFor, runScript } from "@protobuf-ts-codecs/engines";
import { expect, test } from "vitest";
import { needEngine } from "../support/hosts.ts";
import { NODE_AND_HERMES } from "../support/on-engines.ts";
import { root } from "../support/project.ts";

const HOSTS = [
  "delete globalThis.BigInt",
  "delete DataView.prototype.setBigInt64",
  "delete DataView.prototype.getBigUint64",
  "globalThis.BigInt = Object.assign((value) => realBigInt(value), { asIntN: () => 0, asUintN: () => 0 })",
];

const APP = `import { BinaryWriter, MessageType } from "@protobuf-ts/runtime";
  import { binaryOptions, installCodecs, tables } from "protobuf-ts-codecs";
  const stock = { writerFactory: () => new BinaryWriter({}) };
  const outcome = (write) => {
    try { return write().join(); } catch ({ message }) { return message.replace(/\\. The value is at .*/, ""); }
  };
  installCodecs({ tables });
  for (const T of [3, 4, 6, 16, 18]) {
    for (const text of ["7", "-7", "4294967296", "-4294967297", "9007199254740993", "18446744073709551616"]) {
      [realBigInt(text), text, Number(text)].forEach((n, L) => {
        const M = new MessageType("M", [{ no: 1, name: "n", kind: "scalar", T, L, repeat: 1 }]);
        const write = (options) => outcome(() => M.toBinary({ n: [n] }, options));
        const direct = ({ writerFactory }) => outcome(() => writerFactory().sint64(n).uint64(n).finish());
        report([[write(), direct(binaryOptions)], [write(stock), direct(stock)]]);
      });
    }
  }`;

test.for(NODE_AND_HERMES)("on $title, 64-bit values are written and refused as in stock", async (engine, context) => {
  needEngine(engine, context);
  const app = await lowerFor(engine, await bundleSource(APP, `${root}test`));
  for (const host of HOSTS) {
    const reports = await runScript(engine, `var realBigInt = BigInt; ${host};\n${app}`);
    expect(reports.length).toBe(90);
    expect(
      reports.map(([ours]) => ours),
      host,
    ).toEqual(reports.map(([, stock]) => stock));
  }
});
