// What `fields` and listeners should do, as a slow codec inside the stock classes. It follows no reader: each string
// starts with a letter that says whose it is. Any other letter is that of an app's own payload, which nobody hears.
import { referenceDecode, referenceEncode, referenceWindows1252 } from "../support/reference.ts";

export const KEYS = {
  r: "fixtures.Strings.singular",
  l: "fixtures.Strings.list",
  d: "fixtures.Strings.dictionary",
  s: "fixtures.Simple.s",
};

/** Stock would drop this key, so the model reads it under another name. */
export const PROTO_ALIAS = "the proto key";

const failure = (name, field) => Object.assign(new Error(name), { name, field });

function inWindows1252(text) {
  const units = text.split("").map((unit) => unit.charCodeAt(0));
  if (units.some((unit) => unit > 0xff)) throw failure("RangeError");
  return new Uint8Array(units);
}

/** `inForce` gives the calls that are in force, each `{ policy, fields, hear }`, and a bound type's fields. */
export function modelOptions({ BinaryReader, BinaryWriter }, inForce) {
  function convert(direction, subject, letter) {
    const { calls, boundFields } = inForce();
    const fields = Object.assign({}, ...calls.map((call) => call.fields), boundFields);
    const isReading = direction === "read";
    const field = KEYS[letter];
    const named = calls.map((call) => call.policy).filter(Boolean);
    const policy = fields[field] ?? named.pop() ?? (isReading ? "throw" : "replace");
    if (policy === "legacy") return (isReading ? referenceWindows1252 : inWindows1252)(subject);
    const reference = isReading ? referenceDecode : referenceEncode;
    const result = reference(subject, policy);
    const refused = result.offset !== undefined;
    if (field && reference(subject, "throw").offset !== undefined)
      for (const { hear } of calls) hear?.({ direction, field, refused });
    if (refused) throw failure("Utf8Error", field);
    return result === "__proto__" ? PROTO_ALIAS : result;
  }
  const codec = {
    decode: (bytes) => convert("read", bytes, String.fromCharCode(bytes[0])),
    encode: (text) => convert("write", text, text[0]),
  };
  return { readerFactory: (bytes) => new BinaryReader(bytes, codec), writerFactory: () => new BinaryWriter(codec) };
}
