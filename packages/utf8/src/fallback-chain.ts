// A route is tried first, then the loop, then the policy, so the result never depends on the route.
import { decodeByPolicy } from "./decode-by-policy.ts";
import { encodeByPolicy } from "./encode-by-policy.ts";
import { decodeInChunks, decodeLoop } from "./fast/decode-loop.ts";
import { encodeLoop } from "./fast/encode-loop.ts";
import type { ReadText, WriteText } from "./in-place.ts";
import type { Policy } from "./policy.ts";
import { attemptDecode, attemptEncode, type Decode, type Encode, type Route } from "./route.ts";
import { assertFitsString } from "./string-limit.ts";
import { isWellFormed } from "./well-formed.ts";

export function textReader({ from, convert }: Route<Decode>, policy: Policy): ReadText {
  const decodeLong: Decode = (bytes, start, end) => {
    assertFitsString(bytes, start, end);
    return attemptDecode(convert, bytes, start, end) ?? decodeInChunks(decodeLoop, bytes, start, end);
  };
  return (bytes, start, end, source) =>
    (end - start < from ? decodeLoop(bytes, start, end) : decodeLong(bytes, start, end)) ??
    decodeByPolicy(bytes, start, end, policy, source?.fieldNumber());
}

export function textWriter({ from, convert }: Route<Encode>, policy: Policy): WriteText {
  // Hosts replace lone surrogates without a word, which suits one setting only.
  const mayReplaceSilently = policy.invalid === "replace" && !policy.onInvalid;
  return (text, length, target, at, source) => {
    const end =
      length >= from && (mayReplaceSilently || isWellFormed(text))
        ? attemptEncode(convert, text, length, target, at)
        : encodeLoop(text, 0, length, target, at);
    return end >= 0 ? end : encodeByPolicy(text, target, at, policy, source?.fieldNumber());
  };
}
