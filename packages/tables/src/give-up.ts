import type { Locator } from "@protobuf-ts-codecs/utf8/internal";

/** Ends a table's attempt, and the call starts again in the generated code. No caller sees what is thrown. */
export function giveUp(): never {
  throw giveUp;
}

/** A codec asks for a bad string's place before it throws or tells anyone, which makes the table give up in time. */
export const GIVE_UP_IF_HEARD: Locator = { locate: giveUp, beforeCustomCodec: giveUp };
