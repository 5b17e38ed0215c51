// By default every line of an app runs. A script edits the generated code and the runtime on disk, and Metro bundles for Hermes.
import { readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { generateTypeScript } from "@protobuf-ts-codecs/codegen";
import { bundleAsApps, engines, runScript } from "@protobuf-ts-codecs/engines";
import { beforeAll, describe, expect, test } from "vitest";
import { edited } from "../support/edited.ts";
import { isFullRun } from "../support/full-run.ts";
import { needEngine } from "../support/hosts.ts";
import { unpackInto } from "../support/packing.ts";
import { root, writeFiles } from "../support/project.ts";

// Inside the checkout, which is all that Metro sees.
const app = join(root, "test/.cache/own-code");

const SCHEMA = `syntax = "proto2"; import "google/protobuf/timestamp.proto";
  message Card { required string number = 1; }
  message Event { optional google.protobuf.Timestamp at = 2; }
  message Reply { required int32 status = 1; required string text = 2; }
  message Login { required string secret = 1; }`;

const inRuntime = (file, from, to) =>
  ["es2015", "commonjs"].map((build) => [`node_modules/@protobuf-ts/runtime/build/${build}/${file}.js`, from, to]);
const EDITS = [
  ["app.ts", ".string(message.number)", '.string(message.number.replace(/\\d/g, "*"))'],
  ["app.ts", "Timestamp.internalBinaryRead(reader, reader.uint32(), options, message.at)", "Timestamp.toDate($&)"],
  ["app.ts", "if (message.status !== 0)", ""],
  ...inRuntime(
    "message-type",
    "(message, opt.writerFactory()",
    "(message.isSecret ? this.create() : message, opt.writerFactory()",
  ),
  ...inRuntime("reflection-binary-reader", "return reader.bool();", 'return reader.bool() ? "yes" : "no";'),
];

const REDACT = 'return original.call(this, { secret: "*" }, ...rest);';
const SEND = 'installCodecs(); report(Login.toBinary({ secret: "abc" }).join());';
const wrapping = (method) => `const original = prototype.toBinary; ${method}; ${SEND}`;

/** What the app does, and what it gives in stock. */
const ROWS = {
  "masks card numbers": ['installCodecs(); report(Card.toBinary({ number: "41" }).join());', "10,2,42,42"],
  "reads a Date": ["installCodecs(); report(Event.fromBinary(bytes(0x12, 3, 8, 0xe8, 7)).at.getTime());", 1e6],
  "writes a required zero": [
    'installCodecs(); report(Reply.toBinary({ status: 0, text: "ok" }).join());',
    "8,0,18,2,111,107",
  ],
  "has a class with all three methods by hand, and no field list": [
    `class ById extends MessageType {
      create(value) { return { hex: "" }; }
      internalBinaryRead(reader, length, options, target) { return { hex: reader.tag() && reader.bytes()[0].toString(16) }; }
      internalBinaryWrite(message, writer, options) { return writer.tag(1, 2).bytes(bytes(parseInt(message.hex, 16))); }
    }
    const Id = new ById("Id", []);
    const Holder = new MessageType("Holder", [{ no: 1, name: "id", kind: "message", T: () => Id }]);
    installCodecs();
    report(Holder.fromBinary(Holder.toBinary({ id: { hex: "ab" } })).id.hex);`,
    "ab",
  ],
  "redacts by a method, before the call": [
    wrapping(`Object.assign(prototype, { toBinary(message, options) { const rest = [options]; ${REDACT} } })`),
    "10,1,42",
  ],
  "redacts by a named function, before the call": [
    wrapping(
      `prototype.toBinary = function toBinary(message, options) { "use strict"; const rest = [options]; ${REDACT} }`,
    ),
    "10,1,42",
  ],
  "redacts on a generated class, after the call and before first use": [
    `installCodecs();
    const generated = Object.getPrototypeOf(Login), original = generated.internalBinaryWrite;
    generated.internalBinaryWrite = function internalBinaryWrite(message, writer, options) { const rest = [writer, options]; ${REDACT} };
    ${SEND}`,
    "10,1,42",
  ],
  "has patched the runtime's toBinary": [
    'installCodecs(); report(Login.toBinary({ secret: "abc", isSecret: true }).length);',
    0,
  ],
  "has patched the reflection reader": [
    'installCodecs(); report(new MessageType("M", [{ no: 1, name: "b", kind: "scalar", T: 8 }]).fromBinary(bytes(8, 1)).b);',
    "yes",
  ],
  "swaps a method for each call": [
    `const original = prototype.toBinary;
    let calls = 0;
    prototype.toBinary = function (...args) {
      const saved = this.internalBinaryWrite;
      this.internalBinaryWrite = function (...rest) { calls++; return saved.apply(this, rest); };
      try { return original.apply(this, args); } finally { this.internalBinaryWrite = saved; }
    };
    installCodecs();
    for (let call = 0; call < 20000; call++) Login.toBinary({ secret: "" });
    report(calls);`,
    20_000,
  ],
};

const SOURCE = `import { MessageType } from "@protobuf-ts/runtime";
  import { installCodecs } from "protobuf-ts-codecs";
  import { Card, Event, Login, Reply } from ${JSON.stringify(join(app, "app.ts"))};
  const { prototype } = MessageType, bytes = (...values) => new Uint8Array(values);
  [${Object.values(ROWS).map(([code]) => `() => { ${code} }`)}][globalThis.row]();`;

beforeAll(() => {
  writeFiles(app, { "app.proto": SCHEMA, "package.json": "{}" });
  unpackInto(app);
  const parameters = ["force_optimize_speed", "long_type_string"];
  generateTypeScript({ files: [join(app, "app.proto")], importPaths: [app], outDirectory: app, parameters });
  for (const [file, from, to] of EDITS)
    writeFiles(app, { [file]: edited(readFileSync(join(app, file), "utf8"), from, to) });
  return () => rmSync(app, { recursive: true });
});

describe.for(engines.filter(({ id, reactNative }) => reactNative || /node|bun|deno/.test(id)))(
  "on $title",
  (engine) => {
    let bundling: Promise<string[]> | undefined;
    test.runIf(isFullRun || !engine.reactNative).for(Object.keys(ROWS))(
      "an app that %s gets stock's result",
      async (name, context) => {
        bundling ??= bundleAsApps(needEngine(engine, context), [SOURCE], app);
        const script = `globalThis.row = ${Object.keys(ROWS).indexOf(name)};\n${(await bundling)[0]}`;
        expect(await runScript(engine, script)).toEqual([ROWS[name][1]]);
      },
    );
  },
);
