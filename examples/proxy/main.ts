// A proxy that changes one field, and passes on text that isn't UTF-8 byte for byte.
import { Note } from "@protobuf-ts-codecs/codegen/service/chat.ts";
import { installCodecs, recommendedCodec } from "protobuf-ts-codecs";

// Unlike options that are passed, this also reaches the payload of an Any, as in `toJsonString`.
installCodecs({
  codec: recommendedCodec({ invalid: "preserve" }),
  onBadText: ({ direction, field, reason }) => console.log(`${direction} ${field}: ${reason}`),
});

function forward(incoming: Uint8Array): Uint8Array {
  const note = Note.fromBinary(incoming);
  note.hops++;
  return Note.toBinary(note);
}

// The text is cut inside a character, and hops is 1.
const incoming = Buffer.from("0a0361e2821001", "hex");
console.log(Buffer.from(forward(incoming)).toString("hex"));
