import { attempt } from "@protobuf-ts-codecs/utf8/internal";
import { giveUp } from "./give-up.ts";

/** The engine's `BigInt`. Generated code never calls that global, so a polyfill in its place must change nothing. */
export let toBigInt: (value: number | string) => bigint;

/** Before a field of bigints gets an entry. */
export function requireBigInt(): void {
  toBigInt ||= attempt(() => typeof BigInt(1) === "bigint" && BigInt) || giveUp();
}
