// The export `tables`: whether a call starts in a table. It is the only way to `packages/tables`, so other apps carry none.
import type { BinaryWriteOptions } from "@protobuf-ts/runtime";
import {
  firstRefusal,
  readByTable,
  replacedHandler,
  seeRuntime,
  type Table,
  type TableTuning,
  tableOf,
  tableTuning,
  writeByTable,
} from "@protobuf-ts-codecs/tables";
import {
  attempt,
  type Decoder,
  decoderSource,
  type Encoder,
  encoderSource,
  RELEASE,
} from "@protobuf-ts-codecs/utf8/internal";
import type { AnyMessageType, KnownType } from "../call/known-type.ts";
import type { Installation, Tables, TypeTables } from "../install/state.ts";
import type { AnyBinaryOptions } from "../options/create-binary-options.ts";

const imported = { readByTable, replacedHandler, writeByTable };

const NOT_OURS = "The call goes by a factory or a codec that isn't one of ours";

function tablesOfType(
  type: AnyMessageType,
  { codecs, coverage, textWatch }: KnownType,
  readDefaults: AnyBinaryOptions,
  writeDefaults: AnyBinaryOptions,
  tuning: TableTuning,
): TypeTables {
  const table: Table = tableOf(type, codecs.length > 0 ? coverage : undefined);
  // A custom codec would be called again if the table gave up.
  const [readingBar, writingBar] = [decoderSource, encoderSource].map(
    (sourceOf) =>
      codecs.some((codec) => sourceOf(codec)?.().encoding === "custom") &&
      `${type.typeName} can hold a field that has a custom codec`,
  );

  function whyNotRead(decoder: Decoder | undefined): string | undefined {
    if (readingBar || !table.canRead()) return readingBar || table.reason;
    return decoder && decoder.encoding !== "custom" ? undefined : NOT_OURS;
  }

  function whyNotWrite(encoder: Encoder | undefined, writeUnknownFields: unknown): string | undefined {
    if (writingBar || !table.canWrite()) return writingBar || table.reason;
    if (!encoder || encoder.encoding === "custom") return NOT_OURS;
    if (typeof writeUnknownFields !== "boolean") return "The option writeUnknownFields isn't true or false";
    // Generated code calls the handler for every message, with unknown fields or without.
    return writeUnknownFields ? imported.replacedHandler(true) : undefined;
  }

  return {
    read(bytes, parts, options) {
      const decoder = parts.decoder?.() as Decoder;
      if (whyNotRead(decoder)) return undefined;
      const { readUnknownField } = options ? { ...readDefaults, ...options } : readDefaults;
      return imported.readByTable(table, bytes, decoder, readUnknownField, tuning.batchBytesFrom, textWatch);
    },
    write(message, parts, options) {
      const encoder = parts.encoder?.() as Encoder;
      const { writeUnknownFields } = options ? { ...writeDefaults, ...options } : writeDefaults;
      if (whyNotWrite(encoder, writeUnknownFields)) return undefined;
      return imported.writeByTable(table, message, encoder, parts.copyOut, !!writeUnknownFields, tuning, textWatch);
    },
    whyNot(name, { decoder, encoder }, options) {
      const { readUnknownField, writeUnknownFields } = { ...readDefaults, ...writeDefaults, ...options };
      if (name === "toBinary") return whyNotWrite(encoder?.(), writeUnknownFields) ?? firstRefusal(table);
      const reason = whyNotRead(decoder?.()) ?? firstRefusal(table);
      return reason ?? (readUnknownField === true ? replacedHandler(false) : undefined);
    },
  };
}

/** Another copy's defaults show only in what its method passes on. Reading needs none: its tables give up at an unknown field. */
function defaultsOfCopy({ firstSeen }: Installation): AnyBinaryOptions {
  const revealing = {
    internalBinaryWrite: (_message: unknown, _writer: unknown, options: object) => ({ finish: () => options }),
  };
  const options: BinaryWriteOptions = attempt(() => firstSeen.toBinary.call(revealing, {}, { writerFactory: Object }));
  return { readUnknownField: true, writeUnknownFields: options?.writeUnknownFields };
}

/**
 * For `installCodecs({ tables })`: converts ordinary messages by one loop over their field lists, around the generated code.
 * That is faster on React Native, and for code generated for size. By giving it you promise that your generated code and
 * the runtime are as their makers wrote them, with no wrapper from before the call: an edit would be skipped.
 */
export const tables: Tables = {
  release: RELEASE,
  // Tests replace this, to take each engine's paths on every other.
  tuning: tableTuning,
  startOn(installation, { readDefaults, writeDefaults }) {
    seeRuntime(installation.runtime);
    const tuning = this.tuning();
    const ofCopy = installation.calls.length === 0 && defaultsOfCopy(installation);
    return (type, known) => tablesOfType(type, known, ofCopy || readDefaults, ofCopy || writeDefaults, tuning);
  },
};
