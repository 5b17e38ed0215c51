// One thing that must cost little more than its plain twin, in a process of its own.
import { type IMessageType, MessageType, type PartialFieldInfo, ScalarType } from "@protobuf-ts/runtime";
import { Scalars } from "@protobuf-ts-codecs/codegen/speed-bigint/scalars.ts";
import { FarFields, Simple, Tree } from "@protobuf-ts-codecs/codegen/speed-bigint/strings.ts";
import {
  binaryOptions,
  type InstallSettings,
  installCodecs,
  recommendedCodec,
  setDefaultBinaryOptions,
} from "protobuf-ts-codecs";
import type { Comparison } from "./comparisons.ts";

declare const costCase: { name: Comparison; isTwin: boolean };

const { name, isTwin } = costCase;
const scale = "HermesInternal" in globalThis ? 0.1 : 1;
const now = typeof performance === "undefined" ? Date.now : () => performance.now();

function firstUse(): () => void {
  const types: IMessageType<object>[] = [];
  const link = (no: number, index: number): PartialFieldInfo => ({
    no,
    name: `m${no}`,
    kind: "message",
    T: () => types[index % 1000],
  });
  for (let index = 0; index < 1000; index++) {
    const text: PartialFieldInfo = { no: 1, name: "s", kind: "scalar", T: ScalarType.STRING };
    types.push(new MessageType(`T${index}`, [text, link(2, index + 1), link(3, index * 7)]));
  }
  const codec = recommendedCodec({ invalid: "replace" });
  return () => {
    installCodecs(isTwin ? {} : { types, fields: { "T0.s": codec } });
    for (const type of types) type.toBinary(type.fromBinary(Uint8Array.of(0x0a, 1, 0x61, 0x12, 0)));
  };
}

function underTracer(): () => void {
  for (const key of ["fromBinary", "toBinary"]) {
    const original = Reflect.get(MessageType.prototype, key);
    Reflect.set(MessageType.prototype, key, function traced(this: object, subject: unknown, options: unknown) {
      return original.call(this, subject, options);
    });
  }
  if (isTwin) setDefaultBinaryOptions(binaryOptions);
  else installCodecs();
  return () => {
    for (let call = 0; call < 5e5 * scale; call++)
      Simple.fromBinary(Simple.toBinary({ s: "a small message", n: call }));
  };
}

function refusedNumber(): () => void {
  if (isTwin) setDefaultBinaryOptions(binaryOptions);
  else installCodecs();
  const message = Scalars.create();
  message.manyInt32 = Array.from({ length: 1e6 * scale }, (_, index) => index).concat(1.5);
  return () => {
    try {
      Scalars.toBinary(message);
    } catch (error) {
      if (String(error).includes("many_int32") !== isTwin) return;
    }
    throw new Error("The number was not refused, or not named");
  };
}

function protoKey(): () => void {
  installCodecs();
  const key = isTwin ? "__other__" : "__proto__";
  const named = Object.defineProperty({}, key, { value: FarFields.create(), enumerable: true });
  const wire = FarFields.toBinary({ ...FarFields.create(), numbers: Array(4e6 * scale).fill(1), named });
  return () => {
    if (Object.keys(FarFields.fromBinary(wire).named)[0] !== key) throw new Error("The key was lost");
  };
}

function heardEscapes(): () => void {
  let heard = 0;
  installCodecs({ codec: recommendedCodec({ invalid: "preserve" }), onBadText: isTwin ? undefined : () => heard++ });
  const message = { s: "\udcff".repeat(4e7 * scale), n: 0 };
  return () => {
    if (Simple.toBinary(message).length < message.s.length || heard !== (isTwin ? 0 : 1))
      throw new Error("The string was not written, or not heard");
  };
}

const preservingField = (): InstallSettings => ({
  types: [Tree],
  fields: { "fixtures.Tree.s": recommendedCodec({ invalid: "preserve" }) },
});

function repeatedNumber(settings: InstallSettings, bytes: number): () => void {
  installCodecs(settings);
  const repeated = (length: number): Uint8Array => new Uint8Array(new Uint16Array(length / 2).fill(0x0110).buffer);
  Tree.fromBinary(repeated(1e5 * scale));
  const wire = repeated(bytes * scale);
  return () => {
    if (Tree.fromBinary(wire).n !== 1) throw new Error("The number was not read");
  };
}

function deepBadStrings(settings: InstallSettings): () => void {
  installCodecs(settings);
  let tree: Tree = { ...Tree.create(), items: Array(4000).fill(Tree.create({ s: "\udcff" })) };
  for (let depth = isTwin ? 100 : 1000; depth > 0; depth--) tree = { ...Tree.create(), items: [tree] };
  return () => {
    if (Tree.toBinary(tree).slice(-1)[0] !== 0xff) throw new Error("The strings were not preserved");
  };
}

const CASES: Record<Comparison, () => () => void> = {
  firstUse,
  underTracer,
  refusedNumber,
  protoKey,
  heardEscapes,
  longWithFields: () => repeatedNumber(isTwin ? {} : preservingField(), 4e7),
  tenTimesLonger: () => repeatedNumber(preservingField(), isTwin ? 4e6 : 4e7),
  tenTimesDeeper: () => deepBadStrings(preservingField()),
  tenTimesDeeperHeard: () => deepBadStrings({ codec: recommendedCodec({ invalid: "preserve" }), onBadText() {} }),
};
const run = CASES[name]();
const start = now();
run();
report({ milliseconds: now() - start });
