// Whether a call starts in a table. Each call asks here, and so does `inspectCodecs`. A string says why not.
import { replacedHandler, type Table } from "@protobuf-ts-codecs/tables";
import type { Decoder, Encoder } from "@protobuf-ts-codecs/utf8/internal";
import type { TypePlan } from "./state.ts";

// Under Metro, each use of an import from another package is a call to `require`.
const imported = { replacedHandler };

const NOT_OURS = "The call goes by a factory or a codec that isn't one of ours";

export function tableToRead({ readBy }: TypePlan, decoder: Decoder | undefined): Table | string {
  if (typeof readBy === "string") return readBy;
  if (!readBy.canRead()) return readBy.reason;
  return decoder && decoder.encoding !== "custom" ? readBy : NOT_OURS;
}

export function tableToWrite(
  { writeBy }: TypePlan,
  encoder: Encoder | undefined,
  writeUnknownFields: unknown,
): Table | string {
  if (typeof writeBy === "string") return writeBy;
  if (!writeBy.canWrite()) return writeBy.reason;
  if (!encoder || encoder.encoding === "custom") return NOT_OURS;
  if (typeof writeUnknownFields !== "boolean") return "The option writeUnknownFields is a function";
  // Generated code calls the handler for every message, with unknown fields or without.
  return (writeUnknownFields && imported.replacedHandler(true)) || writeBy;
}
