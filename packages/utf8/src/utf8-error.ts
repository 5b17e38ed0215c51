import type { InvalidReason, InvalidText } from "./types.ts";

/**
 * Bad text that the policy refuses. It is a TypeError, as stock's error is. The message gives the
 * place, the bad bytes and the policies that accept them, never the text around them.
 */
export class Utf8Error extends TypeError implements InvalidText {
  declare readonly name: "Utf8Error";
  declare readonly direction: "read" | "write";
  declare readonly reason: InvalidReason;
  /** Reading: of the first bad byte in the bytes that the caller passed. Writing: the UTF-16 index. */
  declare readonly offset: number;
  /** Set under our reader and writer. In a map, it is 1 for a key and 2 for a value. */
  declare readonly fieldNumber: number | undefined;

  constructor(message: string, fault: InvalidText) {
    super(message);
    Object.assign(this, { name: "Utf8Error" }, fault);
  }
}

/** `culprits` are the bad bytes or the lone surrogate. `accepting` is the policies, besides "replace", that take them. */
export function refusal(fault: InvalidText, culprits: number[], accepting: string[]): Utf8Error {
  const place = fault.direction === "read" ? "Invalid UTF-8 at offset" : "Invalid UTF-16 at index";
  const field = fault.fieldNumber ? ` in field ${fault.fieldNumber}` : "";
  const hex = culprits.map((culprit) => culprit.toString(16)).join(" ");
  const policies = ["replace", ...accepting].join('" or "');
  return new Utf8Error(
    `${place} ${fault.offset}${field}: ${fault.reason} (${hex}). A codec with invalid: "${policies}" accepts it.`,
    fault,
  );
}
