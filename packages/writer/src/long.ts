// Hot: splits a 64-bit value into halves. The runtime's classes take three comparisons and an object for each.
import { PbLong, PbULong } from "@protobuf-ts/runtime";

export type Long = string | number | bigint;

/** Always used little-endian, whatever the machine is. */
export const bits: DataView = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));

/** The upper half of the last value. */
export let highHalf = 0;

/** Returns the lower half. Whatever isn't plainly in range goes to the runtime, which takes or refuses it. */
export function lowHalf(value: Long, isUnsigned?: boolean): number {
  if (typeof value === "bigint") {
    if (bits.setBigInt64) {
      bits.setBigInt64(0, value, true);
      if ((isUnsigned ? bits.getBigUint64(0, true) : bits.getBigInt64(0, true)) === value) {
        highHalf = bits.getInt32(4, true);
        return bits.getInt32(0, true);
      }
    }
  } else {
    const number = typeof value === "string" && `${+value}` === value ? +value : (value as number);
    if (Number.isSafeInteger(number) && !(isUnsigned && number < 0)) {
      highHalf = Math.floor(number / 0x100000000);
      return number | 0;
    }
  }
  const { lo, hi } = (isUnsigned ? PbULong : PbLong).from(value);
  highHalf = hi;
  return lo;
}
