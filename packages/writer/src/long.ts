// Hot: splits a 64-bit value into halves. The runtime's classes take three comparisons and an object for each.
import { PbLong, PbULong } from "@protobuf-ts/runtime";

export type Long = string | number | bigint;

const halves = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));

/** Set once the runtime has taken a bigint. It takes none where the engine lacks a part of what they need. */
let takesBigints: boolean | undefined;

/**
 * Returns a view with the upper half at 0 and the lower at 4, until the next call. Whatever isn't plainly in range goes to
 * the runtime, which takes or refuses it.
 */
export function split(value: Long, isUnsigned?: boolean): DataView {
  if (typeof value === "bigint" && takesBigints) {
    // The engine's own, whatever an app has put in the global.
    const engines = value.constructor as BigIntConstructor;
    if ((isUnsigned ? engines.asUintN(64, value) : engines.asIntN(64, value)) === value) {
      halves.setBigInt64(0, value);
      return halves;
    }
  }
  const number = (typeof value === "string" && `${+value}` === value ? +value : value) as number;
  const { lo, hi } =
    Number.isSafeInteger(number) && !(isUnsigned && number < 0)
      ? { lo: number, hi: Math.floor(number / 0x100000000) }
      : (isUnsigned ? PbULong : PbLong).from(value);
  takesBigints ||= typeof value === "bigint";
  halves.setInt32(0, hi);
  halves.setInt32(4, lo);
  return halves;
}
