import { binaryReadOptions, binaryWriteOptions, MessageType } from "@protobuf-ts/runtime";
import { unique } from "@protobuf-ts-codecs/utf8/internal";
import { runtimeOf } from "@protobuf-ts-codecs/wire";
import type { AnyMessageType } from "../call/known-type.ts";
import { callFactory } from "../call/running-call.ts";
import { binaryOptions } from "../options/binary-options.ts";
import { type AnyBinaryOptions, createBinaryOptions } from "../options/create-binary-options.ts";
import { addLayer } from "../options/default-options.ts";
import { offerDefaultFactories } from "../options/factory-parts.ts";
import { REPLACE_FACTORIES } from "../options/shared-symbols.ts";
import { addCall, installationOn, removeCall } from "./installation.ts";
import { checkSettings, type InstallSettings } from "./settings.ts";
import type { InstalledCall, MessageTypePrototype } from "./state.ts";

function otherRuntimes(roots: AnyMessageType[]): MessageTypePrototype[] {
  return roots.flatMap((type) => {
    const runtime = runtimeOf(type);
    if (!runtime || runtime === MessageType.prototype) return [];
    if (!type.messagePrototype)
      throw new Error(
        `${type.typeName} comes from another copy of @protobuf-ts/runtime, which is older than 2.9.2. Upgrade that copy, or use withBinaryOptions().`,
      );
    return [runtime];
  });
}

/**
 * Puts every message type of this copy of @protobuf-ts/runtime on the codec, whenever it was loaded:
 * generated clients, servers and `Any` too. So it does for any other copy that `types` leads to. Errors
 * name their field, and `fields` apply. It sets the runtime's default factories, and replaces `fromBinary`
 * and `toBinary` on its `MessageType` with wrappers, so all of the app's code still runs, unless it gives
 * `tables`. A call's own options, and a bound type's, still win.
 *
 * Returns a function that undoes this call alone, in any order. Of several calls the latest that
 * names a codec gives it, and their `fields` and listeners add up. If it can't take, it throws and changes nothing.
 */
export function installCodecs(settings: InstallSettings = {}): () => void {
  const { fields, roots } = checkSettings(settings);
  const { codec, tables, onBadText } = settings;
  const options = codec === undefined ? binaryOptions : createBinaryOptions(codec);
  const followers = unique(otherRuntimes(roots)).map(installationOn);
  const installation = installationOn(MessageType.prototype);
  const call: InstalledCall = {
    fields,
    tables,
    onBadText,
    readDefaults: binaryReadOptions(),
    writeDefaults: binaryWriteOptions(),
    followers,
    isUndone: false,
  };
  offerDefaultFactories();
  // Whoever gave the default factories, they look at the running call, so a call with no options needs none.
  const replaceFactories = ({ readerFactory, writerFactory }: AnyBinaryOptions): AnyBinaryOptions => ({
    readerFactory: callFactory(installation.running, readerFactory, false),
    writerFactory: callFactory(installation.running, writerFactory, true),
  });
  const undoDefaults = addLayer({ ...options, [REPLACE_FACTORIES]: replaceFactories }, codec === undefined);
  const undo = (): void => {
    removeCall(installation, call);
    undoDefaults();
  };
  try {
    addCall(installation, call);
  } catch (error) {
    undo();
    throw error;
  }
  return undo;
}
