import { forgetMatch } from "./forget-match.ts";

declare const wellFormed: unique symbol;

/** A string with no lone surrogate, so that every policy encodes it alike. Slicing one gives a plain string. */
export type WellFormedString = string & { readonly [wellFormed]: true };

/** The ES2024 method, which older engines lack and a polyfill may get wrong. */
type Method = (this: string) => boolean;

let probed: Method | undefined;
let isTrusted: boolean | undefined;

/** Hermes runs this ten times as fast as the search below, and most text fails it. */
const HAS_SURROGATE = /^(?![^\ud800-\udfff]*$)/;
// Neither pattern uses lookbehind or the `u` flag, which older engines lack or get wrong.
const LONE_SURROGATE = /[\ud800-\udbff](?![\udc00-\udfff])|(?:^|[^\ud800-\udbff])[\udc00-\udfff]/;
const PAIR_OR_LONE_SURROGATE = /([\ud800-\udbff][\udc00-\udfff])|[\ud800-\udfff]/g;

/** Whether `text` has no lone surrogate. True for `""`. Works where `String.prototype.isWellFormed` is missing. */
export function isWellFormed(text: string): text is WellFormedString {
  const method = (String.prototype as { isWellFormed?: Method }).isWellFormed;
  if (method !== probed) {
    probed = method;
    const samples = ["\ud83d\ude00", "\ud83da", "\ude00", "\ud83d\ude00\ud83d", "\ud83d\ude00\ude00"];
    isTrusted = samples.every((sample, index) => method?.call(sample) === !index);
  }
  return isTrusted
    ? (method as Method).call(text)
    : !(HAS_SURROGATE.test(text) && forgetMatch(LONE_SURROGATE.test(text)));
}

/** The index of the first lone surrogate, or -1. */
export function firstLoneSurrogate(text: string): number {
  if (isWellFormed(text)) return -1;
  const mended = toWellFormed(text);
  let index = 0;
  while (mended[index] === text[index]) index++;
  return index;
}

/** Replaces each lone surrogate with U+FFFD, keeping the length. Works where the ES2024 method is missing. */
export function toWellFormed(text: string): WellFormedString {
  const mended = isWellFormed(text)
    ? text
    : forgetMatch(text.replace(PAIR_OR_LONE_SURROGATE, (_, pair?: string) => pair || "\ufffd"));
  return mended as WellFormedString;
}
