import { MESSAGE_TYPE, UnknownFieldHandler } from "@protobuf-ts/runtime";

/** All that a program can see of a value, as text: key order, prototypes, the sign of zero and unknown fields too. */
export function snapshot(value) {
  if (typeof value === "string") return JSON.stringify(value);
  if (typeof value !== "object" || value === null)
    return `${typeof value} ${Object.is(value, -0) ? "-0" : String(value)}`;
  if (ArrayBuffer.isView(value)) return `${value.constructor.name} ${value.join()}`;
  if (Array.isArray(value)) return `[${value.map(snapshot).join()}]`;
  const prototype = Object.getPrototypeOf(value);
  const kind =
    prototype === Object.prototype
      ? ""
      : prototype === value[MESSAGE_TYPE]?.messagePrototype
        ? value[MESSAGE_TYPE].typeName
        : "odd";
  const listed = Object.keys(value);
  const entries = Object.getOwnPropertyNames(value).map(
    (key) => `${listed.includes(key) ? "" : "unlisted "}${JSON.stringify(key)}:${snapshot(value[key])}`,
  );
  return `${kind}{${entries.join()}}${UnknownFieldHandler.symbol in value ? snapshot(value[UnknownFieldHandler.symbol]) : ""}`;
}

export function snapshotOf(run) {
  try {
    return snapshot(run());
  } catch (error) {
    return `threw ${error.name}: ${error.message} ${snapshot([error.offset, error.path, error.fieldNumber, error.reason])}`;
  }
}
