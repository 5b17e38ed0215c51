// What happens around each bad string of a known type: its field's codec is found, and listeners hear of it.
import type { Reader } from "@protobuf-ts-codecs/reader/internal";
import { type InvalidReason, type InvalidText, isWellFormed } from "@protobuf-ts-codecs/utf8";
import {
  assembleEncoder,
  type Encoder,
  firstFaultIn,
  firstLoneSurrogate,
  type Locator,
  type Place,
  reasonAt,
  type Utf8Encoder,
  type Watch,
} from "@protobuf-ts-codecs/utf8/internal";
import { fieldBeingRead } from "./field-being-read.ts";
import type { ScopeField } from "./scope.ts";

/** What `onBadText` hears of one bad string, with its first fault. It never holds the text. */
export interface BadText extends InvalidText {
  /** "files.Entry.name": a key that `fields` takes, and that would cover this string. Undefined only where `path` is. */
  readonly field: string | undefined;
  /** The type that was read or written, which `path` starts from. */
  readonly typeName: string;
  /** True if the call now fails for this string. */
  readonly refused: boolean;
}

export type Listener = (badText: BadText) => void;

/**
 * With `findsCodecs`, no FieldReader or FieldWriter follows the call. Valid text is the same under all our UTF-8 codecs,
 * so where `fields` has no others, only a bad string needs its field.
 */
export function createWatch(hear: Listener | undefined, findsCodecs: boolean): Watch {
  // Under Metro, each use of an import from another file is a call to `require`.
  const [isValid, findFault, nameFault] = [isWellFormed, firstFaultIn, reasonAt];

  function tell(
    place: Place,
    direction: BadText["direction"],
    reason: InvalidReason,
    at: number,
    refused: boolean,
  ): void {
    const { fieldNumber, path, typeName = "", origin = 0 } = place;
    hear?.({ direction, reason, offset: origin + at, fieldNumber, path, field: place.field?.key, typeName, refused });
  }

  /** It writes as "replace" does first, since text that took a byte for each unit needs no look. */
  function watched(encoder: Utf8Encoder): Utf8Encoder {
    const replacing = assembleEncoder(encoder.route, { invalid: "replace" });
    const { write } = replacing;
    replacing.write = (text, length, target, at, room, locator) => {
      const replacedEnd = write(text, length, target, at, room);
      if (replacedEnd - at <= length || isValid(text)) return replacedEnd;
      const place = (locator as Locator).locate();
      const by = ((findsCodecs && (place.field as ScopeField | undefined)?.encoder?.()) || encoder) as Utf8Encoder;
      let refused = true;
      try {
        // No policy needs more room than that took.
        const end = by.write(text, length, target, at, room, locator);
        refused = false;
        return end;
      } finally {
        if (hear) tell(place, "write", "surrogate", firstLoneSurrogate(text), refused);
      }
    };
    return replacing;
  }

  const encoders = new WeakMap<Encoder, Encoder>();
  let lastEncoder: Encoder | undefined;
  let lastWatched: Encoder;

  return {
    recover(decoder, bytes, start, end, locator, memory) {
      const by = (findsCodecs && fieldBeingRead(locator as Reader)?.decoder?.()) || decoder;
      const at = hear && by.kind === "utf8" ? (by.findFault || findFault)(bytes, start, end, memory) : -1;
      if (at < 0) return by.recover(bytes, start, end, locator, memory);
      const place = (locator as Locator).locate();
      let refused = true;
      try {
        const text = by.recover(bytes, start, end, locator, memory);
        refused = false;
        return text;
      } finally {
        tell(place, "read", nameFault(bytes, at, end), at, refused);
      }
    },

    encoderFor(encoder) {
      if (encoder !== lastEncoder) {
        lastWatched = encoders.get(encoder) ?? (encoder.kind === "utf8" ? watched(encoder) : encoder);
        encoders.set(encoder, lastWatched);
        lastEncoder = encoder;
      }
      return lastWatched;
    },
  };
}
