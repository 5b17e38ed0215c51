// What older plugins put into code for speed and not into its field information. The code is asked once
// for each type, in a way that reaches no other type and no handler.

import { type FieldInfo, type IBinaryWriter, LongType } from "@protobuf-ts/runtime";
import { Reader } from "@protobuf-ts-codecs/reader/internal";
import type { Decoder } from "@protobuf-ts-codecs/utf8/internal";
import { LENGTH_DELIMITED } from "@protobuf-ts-codecs/wire";
import { requireBigInt } from "./bigint.ts";
import { MAX_FIELD_BYTES } from "./constants.ts";
import { giveUp } from "./give-up.ts";
import type { Entry, Type } from "./layout.ts";
import { writeVarint } from "./write-number.ts";

/** Code that fails such a question isn't what a plugin wrote. Only a full stack may pass. */
function answerTo<Answer>(question: () => Answer): Answer {
  try {
    return question();
  } catch (error) {
    if (error instanceof RangeError) throw error;
    return giveUp();
  }
}

/** A oneof is looked at once for each member. */
function withoutRepeats(properties: string[]): string {
  return properties.filter((property, index) => property !== properties[index - 1]).join();
}

/** Plugins before 2.10 write fields as they are declared. An empty message shows it by the order in which it is looked at. */
export function inWritingOrder(type: Type, declared: Entry[], byNumber: Entry[]): Entry[] {
  if (declared.every((entry, index) => entry === byNumber[index])) return byNumber;
  const empty = type.create();
  const propertiesRead: string[] = [];
  const noting = {};
  for (const { property } of declared) {
    const get = (): unknown => propertiesRead.push(property) && empty[property];
    Object.defineProperty(noting, property, { get, configurable: true });
  }
  answerTo(() =>
    type.internalBinaryWrite(noting, {} as IBinaryWriter, { writeUnknownFields: false, writerFactory: giveUp }),
  );
  const fits = (order: Entry[]): boolean =>
    withoutRepeats(order.map(({ property }) => property)) === withoutRepeats(propertiesRead);
  return [byNumber, declared].find(fits) || giveUp();
}

/** Plugins up to 2.3.0 leave out the long type of a map's values. An empty entry shows it by its default. */
export function longTypeOfValues(type: Type, { no, localName }: FieldInfo): LongType {
  const bytes = new Uint8Array(MAX_FIELD_BYTES);
  const length = writeVarint(bytes, 0, (no << 3) | LENGTH_DELIMITED, 0) + 1;
  // It meets no string, so it needs no decoder.
  const reader = new Reader(bytes, {} as Decoder);
  const options = { readUnknownField: false, readerFactory: giveUp };
  const [value] = answerTo(() => Object.values(type.internalBinaryRead(reader, length, options)[localName]));
  if (typeof value === "bigint") requireBigInt();
  return typeof value === "bigint" ? LongType.BIGINT : typeof value === "number" ? LongType.NUMBER : LongType.STRING;
}
