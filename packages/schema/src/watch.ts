// What happens around each bad string of a known type: its field's codec is found, and listeners hear of it.
import type { Reader } from "@protobuf-ts-codecs/reader/internal";
import { type InvalidReason, type InvalidText, isWellFormed } from "@protobuf-ts-codecs/utf8";
import {
  assembleEncoder,
  type Encoder,
  firstFaultIn,
  type Locator,
  MAX_BYTES_PER_UNIT,
  nextLoneSurrogate,
  type Place,
  reasonAt,
  type Utf8Encoder,
  type Watch,
} from "@protobuf-ts-codecs/utf8/internal";
import type { ScopeField } from "./scope.ts";

/** What `onBadText` hears of one bad string, with its first fault. It never holds the text. */
export interface BadText extends InvalidText {
  /** "files.Entry.name": a key that `fields` takes, and that would cover this string. Undefined where the field isn't known. */
  readonly field: string | undefined;
  /** The type that was read or written, which `path` starts from. */
  readonly typeName: string;
  /** True if the call now fails for this string. */
  readonly refused: boolean;
}

export type Listener = (badText: BadText) => void;

/**
 * With `findsCodecs`, no FieldReader or FieldWriter tracks the call. Valid text is the same under all our UTF-8 codecs,
 * so where `fields` has no others, only a bad string needs its field.
 */
export function createWatch(hear: Listener | undefined, findsCodecs: boolean): Watch {
  const [isValid, findFault, nameFault] = [isWellFormed, firstFaultIn, reasonAt];

  function tell(place: Place, direction: "read" | "write", reason: InvalidReason, at: number, refused: boolean): void {
    const { fieldNumber, path, typeName = "", origin = 0 } = place;
    hear?.({ direction, reason, offset: origin + at, fieldNumber, path, field: place.field?.key, typeName, refused });
  }

  function watched(encoder: Utf8Encoder): Utf8Encoder {
    const replacing = assembleEncoder(encoder.route, { invalid: "replace" });
    const { write } = replacing;
    replacing.roomFor = encoder.roomFor;
    replacing.write = (text, length, target, at, room, locator) => {
      const hasRoomForAny = room >= length * MAX_BYTES_PER_UNIT;
      if (hasRoomForAny) {
        // Writing comes first, since text that took one byte for each unit is ASCII, and needs no check.
        const end = write(text, length, target, at, room);
        if (end - at <= length || isValid(text)) return end;
      } else if (isValid(text)) {
        return write(text, length, target, at, room);
      }
      const place = (locator as Locator).locate();
      const by = ((findsCodecs && (place.field as ScopeField | undefined)?.encoder?.()) || encoder) as Utf8Encoder;
      if (!hasRoomForAny && by !== encoder && by.roomFor(text, length) > room) return -1;
      let end: number | undefined;
      try {
        end = by.write(text, length, target, at, room, locator);
        return end;
      } finally {
        // With too little room, it is written again.
        if (hear && end !== -1) tell(place, "write", "surrogate", nextLoneSurrogate(text, 0), end === undefined);
      }
    };
    return replacing;
  }

  const encoders = new WeakMap<Encoder, Encoder>();
  let lastEncoder: Encoder | undefined;
  let lastWatched: Encoder;

  return {
    findsCodecs,

    recover(decoder, bytes, start, end, locator, memory) {
      // A tracker gives the field alone, which costs less than a whole place.
      const field = findsCodecs && ((locator as Reader).tracker || (locator as Locator).locate()).field;
      const by = (field && (field as ScopeField).decoder?.()) || decoder;
      const at =
        hear && by.encoding === "utf8"
          ? by.findFault
            ? by.findFault(bytes, start, end, memory)
            : findFault(bytes, start, end)
          : -1;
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
        lastWatched = encoders.get(encoder) || (encoder.encoding === "utf8" ? watched(encoder) : encoder);
        encoders.set(encoder, lastWatched);
        lastEncoder = encoder;
      }
      return lastWatched;
    },
  };
}
