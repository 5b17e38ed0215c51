import { MessageType } from "@protobuf-ts/runtime";
import { assertFieldCodecs, type FieldCodecs } from "@protobuf-ts-codecs/schema";
import { type TableTuning, tableTuning } from "@protobuf-ts-codecs/tables";
import type { CustomCodec } from "@protobuf-ts-codecs/utf8";
import { offer } from "@protobuf-ts-codecs/utf8/internal";
import {
  binaryOptions,
  defaultDecoder,
  defaultEncoder,
  defaultReaderFactory,
  defaultWriterFactory,
} from "./binary-options.ts";
import { isPlainObject } from "./check-options.ts";
import { createBinaryOptions } from "./create-binary-options.ts";
import { setDefaultBinaryOptions } from "./default-options.ts";
import { type BinaryMethods, type Installation, type InstalledCall, installedMethods } from "./installed-methods.ts";
import { messageTypesOf, type Service } from "./service.ts";
import type { AnyMessageType } from "./typed-call.ts";

/** What `installCodecs` takes. Any other setting is a TypeError. */
export interface InstallSettings {
  /** For every string. Without it, the recommended codec throws on read and replaces on write, as stock does. */
  codec?: CustomCodec;
  /** The message types and services that the keys of `fields` are checked against. */
  types?: readonly (AnyMessageType | Service)[];
  /** Codecs for single fields. A key holds wherever its message occurs. */
  fields?: FieldCodecs;
}

/** The ESM and CommonJS builds find one installation here, wherever they share a runtime. */
const INSTALLATION = "protobuf-ts-codecs/installation";
/** For tests and measurements, which need tables and the batch where the engine wouldn't choose them. */
const TUNING = "protobuf-ts-codecs/tuning";

function checkedFields(settings: InstallSettings): FieldCodecs {
  const { codec: _, types, fields = {}, ...rest } = settings ?? {};
  const [unknown] = Object.keys(rest);
  if (
    !isPlainObject(settings) ||
    unknown !== undefined ||
    "decode" in settings ||
    "encode" in settings ||
    !isPlainObject(fields)
  ) {
    const problem = unknown === undefined ? "" : `, and has no setting "${unknown}"`;
    throw new TypeError(
      `installCodecs() takes { codec?, types?, fields?: { "package.Message.field": codec } }${problem}`,
    );
  }
  if (types === undefined && settings.fields === undefined) return {};
  const roots = Array.isArray(types) ? types.map(messageTypesOf) : [undefined];
  if (roots.includes(undefined)) {
    throw new TypeError(
      "Expected types: a list of the message types or services that the keys of fields are checked against",
    );
  }
  assertFieldCodecs(fields, roots.flat() as AnyMessageType[], "types");
  return { ...fields };
}

function sharedInstallation(): Installation {
  const holder = MessageType as unknown as Record<symbol, Installation | undefined>;
  const key = Symbol.for(INSTALLATION);
  const installation = holder[key] ?? { calls: [], current: undefined, ours: undefined, before: undefined };
  if (!Reflect.set(holder, key, installation)) throw cannotInstall();
  return installation;
}

function cannotInstall(): Error {
  return new Error("This @protobuf-ts/runtime doesn't let MessageType be changed. Use withBinaryOptions() instead.");
}

/** Makes the runtime's methods agree with the calls in force, and returns whether that took. */
function apply(installation: Installation): boolean {
  const { calls } = installation;
  const prototype = MessageType.prototype as BinaryMethods;
  const names = ["fromBinary", "toBinary"] as const;
  const latest = calls[calls.length - 1];
  installation.current = latest && {
    fields: Object.assign({}, ...calls.map(({ fields }) => fields)),
    tuning: latest.tuning,
    types: new WeakMap(),
  };
  const { ours, before } = installation;
  if (latest && !ours) {
    installation.before = { fromBinary: prototype.fromBinary, toBinary: prototype.toBinary };
    const methods = installedMethods(installation, installation.before);
    installation.ours = methods;
    return names.every((name) => Reflect.set(prototype, name, methods[name]));
  }
  // A method that someone has wrapped since must stay, and ours inside it then passes each call on.
  if (
    !latest &&
    ours &&
    before &&
    names.every((name) => [ours[name], before[name]].includes(prototype[name] as never))
  ) {
    for (const name of names) Reflect.set(prototype, name, before[name]);
    installation.ours = undefined;
  }
  return true;
}

/**
 * Puts every message type of this copy of @protobuf-ts/runtime on the codec, whenever it was loaded:
 * generated clients, servers and `Any` too. Errors name their field, and `fields` apply. It sets the
 * runtime's default factories, and replaces `fromBinary` and `toBinary` on its `MessageType`. A call's
 * own options, and a bound type's, still win.
 *
 * Returns a function that undoes this call alone, in any order. Of several calls the latest gives
 * the codec, and their `fields` add up. If it can't take, it throws and changes nothing.
 */
export function installCodecs(settings: InstallSettings = {}): () => void {
  const fields = checkedFields(settings);
  const options = settings.codec === undefined ? binaryOptions : createBinaryOptions(settings.codec);
  const forced = (settings as Record<symbol, Partial<TableTuning>>)[Symbol.for(TUNING)];
  const call: InstalledCall = { fields, tuning: { ...tableTuning(), ...forced } };
  const installation = sharedInstallation();
  const undoDefaults = setDefaultBinaryOptions(options);
  // Only here, so that an app that just passes `binaryOptions` carries none of this.
  offer(defaultReaderFactory, { decoder: defaultDecoder });
  offer(defaultWriterFactory, { encoder: defaultEncoder });
  const undo = (): void => {
    if (!installation.calls.includes(call)) return;
    installation.calls.splice(installation.calls.indexOf(call), 1);
    apply(installation);
    undoDefaults();
  };
  installation.calls.push(call);
  if (!apply(installation)) {
    undo();
    throw cannotInstall();
  }
  return undo;
}
