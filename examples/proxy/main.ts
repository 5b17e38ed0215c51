// A proxy that changes one field, and passes on text that isn't UTF-8 byte for byte.
import { Note } from "@protobuf-ts-codecs/codegen/service/chat.ts";
import { installCodecs, recommendedCodec } from "protobuf-ts-codecs";

const heard: string[] = [];

// Unlike options that are passed, this also reaches the payload of an Any, as in `toJsonString`.
installCodecs({
  codec: recommendedCodec({ invalid: "preserve" }),
  onBadText: ({ direction, field, reason }) => void heard.push(`${direction} ${field}: ${reason}`),
});

function forward(incoming: Uint8Array): Uint8Array {
  try {
    const note = Note.fromBinary(incoming);
    note.hops++;
    return Note.toBinary(note);
  } finally {
    // Not in the listener, which runs as deep in the stack as the sender nests.
    for (const line of heard.splice(0)) console.log(line);
  }
}

// The text is cut inside a character, and hops is 1.
const incoming = Buffer.from("0a0361e2821001", "hex");
console.log(Buffer.from(forward(incoming)).toString("hex"));
