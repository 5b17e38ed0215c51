import { assertFieldCodecs, type BadText, type FieldCodecs } from "@protobuf-ts-codecs/schema";
import type { CustomCodec } from "@protobuf-ts-codecs/utf8";
import { RELEASE } from "@protobuf-ts-codecs/utf8/internal";
import { messageTypesOf, type Service } from "../bind/service.ts";
import type { AnyMessageType } from "../call/known-type.ts";
import { isPlainObject } from "../options/check-options.ts";
import type { Tables } from "./state.ts";

/** What `installCodecs` takes. Any other setting is a TypeError. */
export interface InstallSettings {
  /** For every string. Without it the codec stays as it is. While no call names one, it throws on read and replaces on write. */
  codec?: CustomCodec | undefined;
  /**
   * The message types and services that the keys of `fields` are checked against. If one comes from
   * another copy of @protobuf-ts/runtime, that copy is installed too.
   */
  types?: readonly (AnyMessageType | Service)[] | undefined;
  /** Codecs for single fields. A key holds wherever its message occurs. */
  fields?: FieldCodecs | undefined;
  /**
   * Hears once of each bad string that one of our UTF-8 codecs meets in a `fromBinary` or a `toBinary`, refused or not.
   * It lets none through: give a lenient `codec` or `fields` too. If it throws, so does the call.
   */
  onBadText?: ((badText: BadText) => void) | undefined;
  /** The export `tables`, which says what you promise by giving it. False turns them off while this call is in force. */
  tables?: Tables | false | undefined;
}

function wrongSettings(problem = ""): TypeError {
  return new TypeError(
    `installCodecs() takes { codec?, types?, fields?: { "package.Message.field": codec }, onBadText?: function, tables?: tables | false }${problem}`,
  );
}

/** Returns a copy of the fields, and the message types that `types` lists. */
export function checkSettings(settings: InstallSettings): { fields: FieldCodecs; roots: AnyMessageType[] } {
  if ("decode" in Object(settings) || "encode" in Object(settings))
    throw wrongSettings(", and was given a codec. Write installCodecs({ codec })");
  const { codec: _, types, fields = {}, tables = false, onBadText = String, ...rest } = settings || {};
  const [unknown] = Object.keys(rest);
  if (unknown !== undefined) throw wrongSettings(`, and has no setting "${unknown}"`);
  if (!isPlainObject(settings) || !isPlainObject(fields) || typeof onBadText !== "function") throw wrongSettings();
  if (tables !== false && tables?.release !== RELEASE) {
    throw new TypeError(
      'Expected false, or the tables of this package:\nimport { installCodecs, tables } from "protobuf-ts-codecs";\ninstallCodecs({ tables });',
    );
  }
  if (types === undefined && settings.fields === undefined) return { fields: {}, roots: [] };
  const listed = Array.isArray(types) ? types.map(messageTypesOf) : [undefined];
  if (listed.includes(undefined)) {
    throw new TypeError(
      "Expected types: a list of the message types or services that the keys of fields are checked against",
    );
  }
  const roots = listed.flat() as AnyMessageType[];
  assertFieldCodecs(fields, roots, "types");
  return { fields: { ...fields }, roots };
}
