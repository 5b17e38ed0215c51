// An SDK that brings its own copy of the runtime.
import { join } from "node:path";
import { MessageType } from "@protobuf-ts/runtime";
import { Listing as OwnListing } from "@protobuf-ts-codecs/codegen/service/files.ts";
import { bundleSource, lowerFor, runScript } from "@protobuf-ts-codecs/engines";
import { inspectCodecs, installCodecs, recommendedCodec, tables, windows1252Codec } from "protobuf-ts-codecs";
import { expect, onTestFinished, test, vi } from "vitest";
import { needEngine } from "../support/hosts.ts";
import { NODE_AND_HERMES } from "../support/on-engines.ts";
import { root } from "../support/project.ts";
import { concat, field, hex } from "../support/wire.ts";
import { serveHttp } from "../transports/http-server.ts";

const SDK = `
  export * from "@protobuf-ts-codecs/codegen/service/files.ts";
  export * from "@protobuf-ts-codecs/codegen/service/files.client.ts";
  export { Tree } from "@protobuf-ts-codecs/codegen/size-bigint/strings.ts";
  export { TwirpFetchTransport } from "@protobuf-ts/twirp-transport";
  export { binaryReadOptions, binaryWriteOptions, MessageType, UnknownFieldHandler } from "@protobuf-ts/runtime";`;

function bundleSdk(runtime = "runtime-oldest") {
  const alias = { "@protobuf-ts/runtime": join(root, "test/node_modules", runtime) };
  return bundleSource(SDK, `${root}test`, { globalName: "sdk", alias });
}

const loadSdk = async (runtime) => new Function(`${await bundleSdk(runtime)}; return sdk;`)();
const methodsOf = (...classes) => classes.flatMap(({ prototype }) => [prototype.fromBinary, prototype.toBinary]);
const install = (settings) => onTestFinished(installCodecs(settings));
const badName = field(1, field(1, hex("80")));

test("a generated client from the second copy takes fields, and names a bad one, until the call is undone", async () => {
  const sdk = await loadSdk();
  let reply = badName;
  const client = new sdk.FileServiceClient(new sdk.TwirpFetchTransport({ baseUrl: await serveHttp(() => reply) }));
  const list = () => client.list({ folder: "" }).response;
  const before = methodsOf(MessageType, sdk.MessageType);
  expect(sdk.MessageType).not.toBe(MessageType);

  const undoOurs = installCodecs({ tables });
  expect(inspectCodecs(sdk.Listing)).toEqual({
    installed: false,
    reads: "generated code",
    writes: "generated code",
    reason: "files.Listing comes from another copy of @protobuf-ts/runtime. List it in types.",
  });
  const undo = installCodecs({ types: [sdk.FileService], fields: { "files.Entry.name": windows1252Codec() } });
  expect((await list()).items[0].name).toBe("€");
  expect(OwnListing.fromBinary(badName).items[0].name).toBe("€");
  expect(inspectCodecs(sdk.Tree)).toMatchObject({ installed: true, reads: "table", writes: "table" });
  reply = field(1, field(2, hex("80")));
  await expect(list()).rejects.toThrow("The string is at items[0].owner in files.Listing.");

  undo();
  expect(methodsOf(sdk.MessageType)).toEqual(before.slice(2));
  await expect(list()).rejects.toThrow("The encoded data was not valid");
  undoOurs();
  expect(methodsOf(MessageType, sdk.MessageType)).toEqual(before);
});

test("the second copy follows later calls, and keeps its own ways with unknown fields and its wrappers", async () => {
  const sdk = await loadSdk();
  const spy = vi.spyOn(sdk.MessageType.prototype, "toBinary");
  const dropping = vi.spyOn(sdk.UnknownFieldHandler, "onRead").mockImplementation(() => {});
  install({ types: [sdk.Tree] });
  install({ codec: recommendedCodec({ invalid: "preserve" }) });
  const wire = field(1, hex("ff"));
  expect(sdk.Tree.toBinary(sdk.Tree.fromBinary(concat(wire, hex("78 01"))))).toEqual(wire);
  expect([spy.mock.calls.length, dropping.mock.calls.length]).toEqual([1, 1]);
  sdk.binaryReadOptions().readUnknownField = "throw";
  expect(() => sdk.Tree.fromBinary(hex("78 01"))).toThrow("Unknown field 15");
});

test("so it does under tables", async () => {
  const sdk = await loadSdk();
  const writeUnknownFields = vi.fn();
  Object.assign(sdk.binaryReadOptions(), { readUnknownField: "throw" });
  Object.assign(sdk.binaryWriteOptions(), { writeUnknownFields });
  install({ types: [sdk.Tree], tables });
  expect(() => sdk.Tree.fromBinary(hex("78 01"))).toThrow("Unknown field 15");
  sdk.Tree.toBinary(sdk.Tree.create());
  expect(writeUnknownFields).toHaveBeenCalledOnce();
});

test.each([tables, false])("a listener hears the second copy's types, with tables or without (%#)", async (tables) => {
  const sdk = await loadSdk();
  const heard = [];
  const onBadText = ({ field, direction }) => heard.push(`${direction} ${field}`);
  install({ types: [sdk.FileService], tables, codec: recommendedCodec({ invalid: "preserve" }), onBadText });
  expect(sdk.Listing.toBinary(sdk.Listing.fromBinary(badName))).toEqual(badName);
  sdk.Tree.fromBinary(field(1, hex("ff")));
  expect(heard).toEqual(["read files.Entry.name", "write files.Entry.name", "read fixtures.Tree.s"]);
});

test("a copy that is too old, or frozen, makes the call throw and change nothing", async () => {
  const [old, frozen, fine] = [await loadSdk("runtime-too-old"), await loadSdk(), await loadSdk()];
  Object.freeze(frozen.MessageType.prototype);
  const state = () => [
    ...methodsOf(MessageType, fine.MessageType),
    inspectCodecs(OwnListing),
    inspectCodecs(fine.Listing),
  ];
  const before = state();
  expect(() => installCodecs({ types: [fine.Listing, old.Listing] })).toThrow("older than 2.9.2");
  expect(() => installCodecs({ types: [fine.Listing, frozen.Listing] })).toThrow("doesn't let MessageType be changed");
  expect(state()).toEqual(before);
  expect(() => OwnListing.fromBinary(badName)).toThrow("The encoded data was not valid");
});

test.for(NODE_AND_HERMES.filter(({ reactNative }) => reactNative))(
  "it needs no polyfill on $title",
  async (engine, context) => {
    needEngine(engine, context);
    const app = `import { inspectCodecs, installCodecs, tables, windows1252Codec } from "protobuf-ts-codecs";
    installCodecs({ tables, types: [sdk.FileService], fields: { "files.Entry.name": windows1252Codec() } });
    const listing = sdk.Listing.fromBinary(Uint8Array.of(${badName.join()}));
    report([listing.items[0].name, sdk.Listing.toBinary(listing).join(), inspectCodecs(sdk.Listing).reads]);`;
    const script = await lowerFor(engine, (await bundleSdk()) + (await bundleSource(app, `${root}test`)));
    expect(await runScript(engine, script)).toEqual([["€", badName.join(), "table"]]);
  },
);
