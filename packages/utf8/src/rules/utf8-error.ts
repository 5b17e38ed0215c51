import { describeMismatch, describePath, faultIn, type InvalidReason, type InvalidText, type Place } from "./fault.ts";

/** The same in every copy of the library, such as the ESM and CommonJS builds in one process. */
const BRAND: unique symbol = /* @__PURE__ */ Symbol.for("protobuf-ts-codecs/Utf8Error");

/**
 * Bad text that the policy refuses. It is a TypeError, as stock's error is. The message gives the
 * place, the bad bytes and the policies that accept them, never the text around them.
 */
export class Utf8Error extends TypeError implements InvalidText {
  declare readonly name: "Utf8Error";
  /** Set when reading, as on the error that stock throws on Node. */
  declare readonly code?: "ERR_ENCODING_INVALID_ENCODED_DATA";
  declare readonly direction: InvalidText["direction"];
  declare readonly reason: InvalidReason;
  declare readonly offset: number;
  declare readonly fieldNumber: number | undefined;
  declare readonly path?: string | undefined;
  /** Under `installCodecs` or a bound type: the key of `fields` that would cover the string. */
  declare readonly field?: string | undefined;
  /** There too: the type that was read or written, which `path` starts from. */
  declare readonly typeName?: string | undefined;

  constructor(message: string, fault: InvalidText) {
    super(message);
    // Lowered to ES5, `super` gives a plain TypeError.
    Object.setPrototypeOf(this, (new.target || Utf8Error).prototype);
    // Assigning fails where the name that it would hide is frozen.
    Object.defineProperty(this, "name", { value: "Utf8Error", writable: true, enumerable: true, configurable: true });
    Object.assign(this, fault);
    if (this.direction === "read") this.code = "ERR_ENCODING_INVALID_ENCODED_DATA";
  }
}

// Outside the class, since a loose transpiler would assign these, and `Symbol.hasInstance` can't be assigned.
Object.defineProperty(Utf8Error.prototype, BRAND, { value: true });
Object.defineProperty(Utf8Error, Symbol.hasInstance, {
  // A subclass inherits this method, and must not take the brand for its own.
  value(this: typeof Utf8Error, value: unknown): boolean {
    return this === Utf8Error ? BRAND in Object(value) : {}.isPrototypeOf.call(this.prototype, value as object);
  },
  configurable: true,
  writable: true,
});

/** `culprits` are the bad bytes or the lone surrogate. `accepting` names the policies, besides "replace", that take them. */
export function refusal(
  place: Place = {},
  direction: InvalidText["direction"],
  reason: InvalidReason,
  offset: number,
  culprits: number[],
  accepting: string,
): Utf8Error {
  const { tag, fieldNumber, field, typeName, onRefusal } = place;
  const mismatch = describeMismatch(tag);
  const start = mismatch
    ? "No string at offset"
    : direction === "read"
      ? "Invalid UTF-8 at offset"
      : "Invalid UTF-16 at index";
  const inField = fieldNumber ? ` in field ${fieldNumber}` : "";
  const hex = culprits.map((culprit) => culprit.toString(16)).join(" ");
  const cause = mismatch || `: ${reason} (${hex}). A codec with invalid: "replace" or ${accepting} accepts it`;
  const message = `${start} ${offset}${inField}${cause}.${describePath(place)}`;
  const error = new Utf8Error(message, faultIn({ ...place, origin: 0 }, direction, reason, offset));
  Object.assign(error, { field: field?.key, typeName });
  onRefusal?.(error);
  return error;
}

export function setMessage(error: Error, message: string): void {
  // Unlike assignment, this leaves a frozen error as it is, and works where its prototype is frozen.
  Reflect.defineProperty(error, "message", { value: message, writable: true, configurable: true });
}

/** Changes an error's message, also where the engine has copied it into the stack. */
export function reword(error: Error, message: string): void {
  const { stack, message: before } = error;
  setMessage(error, message);
  if (typeof stack !== "string") return;
  const reworded = before
    ? stack.replace(before, () => message)
    : stack.replace(error.name, (name) => `${name}: ${message}`);
  Reflect.set(error, "stack", reworded);
}
