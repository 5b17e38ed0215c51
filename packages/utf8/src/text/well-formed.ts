import { attempt } from "./attempt.ts";
import { forgetMatch } from "./forget-match.ts";
import { MARK, textOf } from "./text-of.ts";

declare const wellFormed: unique symbol;

/** A string with no lone surrogate, so that every policy encodes it alike. Slicing one gives a plain string. */
export type WellFormedString = string & { readonly [wellFormed]: true };

/** The ES2024 methods, which older engines lack and a polyfill may get wrong. */
interface StringMethods {
  isWellFormed?(this: string): boolean;
  toWellFormed?(this: string): string;
}

let probed: StringMethods["isWellFormed"];
let isTrusted: boolean | undefined;

/** Text is mended this many units at a time, since `replace` keeps an object for each match until it returns. */
const MENDED_UNITS = 4096;

/** Hermes runs this ten times as fast as the search below, and most text fails it. */
const HAS_SURROGATE = /^(?![^\ud800-\udfff]*$)/;
// Neither pattern uses lookbehind or the `u` flag, which older engines lack or get wrong.
const LONE_SURROGATE = /[\ud800-\udbff](?![\udc00-\udfff])|(?:^|[^\ud800-\udbff])[\udc00-\udfff]/;
const PAIR_OR_LONE_SURROGATE = /([\ud800-\udbff][\udc00-\udfff])|[\ud800-\udfff]/g;

/** A pair, and then each way to break one. */
function samples(): string[] {
  const pair = textOf(0xd83d, 0xde00);
  return [pair, "\ud83da", "\ude00", `${pair}\ud83d`, `${pair}\ude00`];
}

/** Whether `text` has no lone surrogate. True for `""`. Works where `String.prototype.isWellFormed` is missing. */
export function isWellFormed(text: string): text is WellFormedString {
  const method = (String.prototype as StringMethods).isWellFormed;
  if (method !== probed) {
    probed = method;
    isTrusted = attempt(() => samples().every((sample, index) => method?.call(sample) === !index));
  }
  return isTrusted && method
    ? method.call(text)
    : !(HAS_SURROGATE.test(text) && forgetMatch(LONE_SURROGATE.test(text)));
}

/** The index of the first lone surrogate, or -1. */
export function firstLoneSurrogate(text: string): number {
  const found = !isWellFormed(text) && forgetMatch(LONE_SURROGATE.exec(text));
  return found ? found.index + found[0].length - 1 : -1;
}

function mendInPieces(text: string): string {
  if (isWellFormed(text)) return text;
  let mended = "";
  for (let from = 0, to = 0; from < text.length; from = to) {
    to = from + MENDED_UNITS;
    if ((text.codePointAt(to - 1) as number) > 0xffff) to++;
    mended += text.slice(from, to).replace(PAIR_OR_LONE_SURROGATE, (_, pair?: string) => pair || MARK);
  }
  return forgetMatch(mended);
}

let mendByHost: StringMethods["toWellFormed"] | false;

/** Replaces each lone surrogate with U+FFFD, keeping the length. Works where the ES2024 method is missing. */
export function toWellFormed(text: string): WellFormedString {
  // The host's is many times faster on Hermes.
  if (mendByHost === undefined)
    mendByHost = attempt(() => {
      const method = (String.prototype as StringMethods).toWellFormed;
      return samples().every((sample) => method?.call(sample) === mendInPieces(sample)) && method;
    });
  const mended = mendByHost ? mendByHost.call(text) : "";
  return (mended.length === text.length ? mended : mendInPieces(text)) as WellFormedString;
}
