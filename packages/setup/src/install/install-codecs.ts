import { binaryReadOptions, binaryWriteOptions, MessageType } from "@protobuf-ts/runtime";
import { runtimeOf, tableTuning } from "@protobuf-ts-codecs/tables";
import type { AnyMessageType } from "../bind/typed-call.ts";
import { binaryOptions } from "../options/binary-options.ts";
import { createBinaryOptions } from "../options/create-binary-options.ts";
import { setDefaultBinaryOptions } from "../options/default-options.ts";
import { TUNING } from "../options/hidden-links.ts";
import { offerDefaultFactories } from "./factory-facts.ts";
import { addCall, installationOn, removeCall } from "./installation.ts";
import { checkSettings, type InstallSettings } from "./settings.ts";
import type { InstalledCall, MessageTypePrototype } from "./state.ts";

function otherRuntimes(roots: AnyMessageType[]): MessageTypePrototype[] {
  const runtimes = new Set<MessageTypePrototype>();
  for (const type of roots) {
    const runtime = runtimeOf(type);
    if (!runtime || runtime === MessageType.prototype) continue;
    if (!type.messagePrototype) {
      throw new Error(
        `${type.typeName} comes from another copy of @protobuf-ts/runtime, which is older than 2.9.2. Upgrade that copy, or use withBinaryOptions().`,
      );
    }
    runtimes.add(runtime);
  }
  return Array.from(runtimes);
}

/**
 * Puts every message type of this copy of @protobuf-ts/runtime on the codec, whenever it was loaded:
 * generated clients, servers and `Any` too. So it does for any other copy that `types` leads to. Errors
 * name their field, and `fields` apply. It sets the runtime's default factories, and replaces `fromBinary`
 * and `toBinary` on its `MessageType`. A call's own options, and a bound type's, still win.
 *
 * Returns a function that undoes this call alone, in any order. Of several calls the latest gives
 * the codec, and their `fields` and listeners add up. If it can't take, it throws and changes nothing.
 */
export function installCodecs(settings: InstallSettings = {}): () => void {
  const { fields, roots } = checkSettings(settings);
  const options = settings.codec === undefined ? binaryOptions : createBinaryOptions(settings.codec);
  const followers = otherRuntimes(roots).map(installationOn);
  const installation = installationOn(MessageType.prototype);
  const call: InstalledCall = {
    fields,
    roots,
    allowsTables: settings.tables !== false,
    tuning: { ...tableTuning(), ...Reflect.get(settings, TUNING) },
    readDefaults: binaryReadOptions(),
    writeDefaults: binaryWriteOptions(),
    followers,
    onBadText: settings.onBadText,
    isUndone: false,
  };
  offerDefaultFactories();
  const undoDefaults = setDefaultBinaryOptions(options);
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
