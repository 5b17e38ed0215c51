// Reads a producer that puts Latin-1 in its string fields, and writes its messages again as UTF-8.
import { Note } from "@protobuf-ts-codecs/codegen/service/chat.ts";
import { createBinaryOptions } from "protobuf-ts-codecs";

// Any object with `decode` is a codec. This one has no `encode`, so writing stays UTF-8.
const fromLegacy = createBinaryOptions(new TextDecoder("windows-1252"));

const note = Note.fromBinary(Buffer.from("0a064dfc6c6c6572", "hex"), fromLegacy);
console.log(note.text);
console.log(Buffer.from(Note.toBinary(note, fromLegacy)).toString("hex"));
