import { asText } from "@protobuf-ts-codecs/utf8/internal";
import { Writer } from "./writer.ts";

interface Encoder {
  encode(text: string): Uint8Array;
}

/** For a codec that can't write in place: it copies in what `encode` returns, whatever its size. */
export class CustomCodecWriter extends Writer {
  private readonly encoder: Encoder;

  constructor(encoder: Encoder) {
    // Only `string`, which is replaced here, would call this.
    super(() => -1);
    this.encoder = encoder;
  }

  override string(value: string): this {
    return this.bytes(this.encoder.encode(asText(value)));
  }
}
