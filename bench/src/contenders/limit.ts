// The yardstick in which strings cost nothing: it shows how much is left to win. It changes the
// library's classes, which is safe because each contender has a copy of its own.
import type { IBinaryReader, IBinaryWriter, IMessageType } from "@protobuf-ts/runtime";
import type { BinaryOptions } from "protobuf-ts-codecs";
import type { Adapter } from "./register.ts";

/** Decodes each payload once, and from then on hands out the same strings. It writes every string as empty. */
export function freeStrings(options: BinaryOptions): (type: IMessageType<object>) => Adapter {
  const reader = Object.getPrototypeOf(options.readerFactory(new Uint8Array(0)));
  const readString: () => string = reader.string;
  const known = new Map<Uint8Array, string[]>();
  let strings: string[] = [];
  let next = 0;
  reader.string = function (this: IBinaryReader & { pos: number }): string {
    if (next === strings.length) {
      strings.push(readString.call(this));
    } else {
      const length = this.uint32();
      this.pos += length;
    }
    return strings[next++];
  };
  Object.getPrototypeOf(options.writerFactory()).string = function (this: IBinaryWriter): IBinaryWriter {
    return this.uint32(0);
  };
  return (type) => ({
    decode(bytes) {
      strings = known.get(bytes) ?? [];
      if (strings.length === 0) known.set(bytes, strings);
      next = 0;
      return type.fromBinary(bytes, options);
    },
    encode: (message) => type.toBinary(message, options),
    create: (value) => type.create(value),
    dropsText: true,
  });
}
