// A proxy that changes one field, and passes on text that isn't UTF-8 byte for byte.
import { Note } from "@protobuf-ts-codecs/codegen/service/chat.ts";
import { createBinaryOptions, recommendedCodec } from "protobuf-ts-codecs";

const preserving = createBinaryOptions(
  recommendedCodec({
    invalid: "preserve",
    onInvalid: ({ direction, fieldNumber, reason }) => console.log(`${direction} field ${fieldNumber}: ${reason}`),
  }),
);

function forward(incoming: Uint8Array): Uint8Array {
  const note = Note.fromBinary(incoming, preserving);
  note.hops++;
  return Note.toBinary(note, preserving);
}

// The text is cut inside a character, and hops is 1.
const incoming = Buffer.from("0a0361e2821001", "hex");
console.log(Buffer.from(forward(incoming)).toString("hex"));
