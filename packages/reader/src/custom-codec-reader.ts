import { Reader } from "./reader.ts";

interface Decoder {
  decode(bytes: Uint8Array): string;
}

/** For a codec that can't read in place. It sees every string, short ASCII too. */
export class CustomCodecReader extends Reader {
  private readonly decoder: Decoder;

  constructor(bytes: Uint8Array, decoder: Decoder) {
    // Only `string`, which is replaced here, would call this.
    super(bytes, () => "");
    this.decoder = decoder;
  }

  override string(): string {
    return this.decoder.decode(this.bytes());
  }
}
