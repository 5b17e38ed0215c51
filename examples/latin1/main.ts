// Reads a producer that puts Latin-1 in its string fields, and writes its messages again as UTF-8.
import { Note } from "@protobuf-ts-codecs/codegen/service/chat.ts";
import { createBinaryOptions, mixedTextFallback, recommendedCodec } from "protobuf-ts-codecs";

// Only a string that isn't valid UTF-8 goes to the fallback, and writing stays UTF-8.
const fromLegacy = createBinaryOptions(recommendedCodec({ fallback: mixedTextFallback() }));

const note = Note.fromBinary(Buffer.from("0a094dfc6c6c6572203580", "hex"), fromLegacy);
console.log(note.text);
console.log(Buffer.from(Note.toBinary(note, fromLegacy)).toString("hex"));
