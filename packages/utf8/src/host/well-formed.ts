import { attempt } from "../text/attempt.ts";
import { isPairAt } from "../text/pairs.ts";
import { MARK, textOf } from "../text/text-of.ts";
import { allowsPatterns, matches } from "./patterns.ts";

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

/** Mended text is joined this many pieces at a time, so that it takes no memory for each lone surrogate. */
const MAX_PIECES = 4096;

/** Negated, so that most text fails it. Only a match leaves its text in `RegExp.input`. */
const HAS_SURROGATE = /^(?![^\ud800-\udfff]*$)/;
/** It always matches, at `lastIndex`. The bound keeps the engine's stack for backtracking small. */
const WELL_FORMED_RUN = /(?:[^\ud800-\udfff]+|[\ud800-\udbff][\udc00-\udfff]){0,99}/g;

/** The index of the first lone surrogate from `index` on, which must not be inside a pair. The text's length if there is none. */
export function nextLoneSurrogate(text: string, index: number, skipsByPattern = allowsPatterns()): number {
  for (const { length } = text; index < length; index++) {
    if ((text.charCodeAt(index) & 0xf800) === 0xd800) {
      if (!isPairAt(text, index)) return index;
      index++;
    } else if (skipsByPattern) {
      WELL_FORMED_RUN.lastIndex = index;
      if (matches(WELL_FORMED_RUN, text)) index = WELL_FORMED_RUN.lastIndex - 1;
    }
  }
  return index;
}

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
    : (allowsPatterns() && !matches(HAS_SURROGATE, text)) || nextLoneSurrogate(text, 0) === text.length;
}

function mendInPieces(text: string): string {
  if (isWellFormed(text)) return text;
  let mended = "";
  for (let from = 0; from < text.length; ) {
    const pieces: string[] = [];
    while (from < text.length && pieces.length < MAX_PIECES) {
      const lone = nextLoneSurrogate(text, from);
      pieces.push(text.slice(from, lone), lone < text.length ? MARK : "");
      from = lone + 1;
    }
    mended += pieces.join("");
  }
  return mended;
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
