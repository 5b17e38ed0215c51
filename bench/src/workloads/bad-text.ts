// Messages as a Latin-1 producer would spoil them: one "é" in the middle of the middle string.
import type { IMessageType } from "@protobuf-ts/runtime";
import { createBinaryOptions, pureJsCodec } from "protobuf-ts-codecs";
import type { LenientPolicy, Workload } from "../guest/contract.ts";

/** What each policy reads the byte e9 as. */
const READ_AS: Record<LenientPolicy, string> = { replace: "\ufffd", preserve: "\udce9" };

function mapStrings(value: unknown, change: (text: string) => string): unknown {
  if (typeof value === "string") return value && change(value);
  if (Array.isArray(value)) return value.map((item) => mapStrings(item, change));
  if (typeof value !== "object" || value === null) return value;
  return Object.fromEntries(Object.entries(value).map(([key, inner]) => [key, mapStrings(inner, change)]));
}

function withInsertion(message: unknown, inserted: string): object {
  let count = 0;
  mapStrings(message, () => `${count++}`);
  let index = 0;
  return mapStrings(message, (text) => {
    if (index++ !== count >> 1) return text;
    const characters = [...text];
    characters.splice(characters.length >> 1, 0, inserted);
    return characters.join("");
  }) as object;
}

export function withBadByte(workload: Workload, type: IMessageType<object>): Workload {
  const preserving = createBinaryOptions(pureJsCodec({ invalid: "preserve" }));
  const write = (value: object): string => Buffer.from(type.toBinary(value, preserving)).toString("base64");
  const valuesUnder = (policy: LenientPolicy): object[] =>
    (workload.values ?? []).map((value) => withInsertion(value, READ_AS[policy]));
  const payloads = valuesUnder("preserve").map(write);
  const under = (policy: LenientPolicy): Workload => {
    const values = valuesUnder(policy);
    return { name: workload.name, shape: workload.shape, payloads, values, canonical: values.map(write) };
  };
  return { ...workload, withBadByte: { replace: under("replace"), preserve: under("preserve") } };
}
