import { MessageType } from "@protobuf-ts/runtime";
import type { Codec } from "@protobuf-ts-codecs/utf8";
import { unique } from "@protobuf-ts-codecs/utf8/internal";
import { runtimeOf } from "@protobuf-ts-codecs/wire";
import { nearestBinding } from "../bind/bind-message-type.ts";
import { mayChooseFactory } from "../bind/own-factories.ts";
import type { AnyMessageType } from "../call/known-type.ts";
import { behind } from "../call/running-call.ts";
import { partsOf } from "../options/factory-parts.ts";
import { findInstallation } from "./installation.ts";
import { isRuntimesOwn, METHOD_NAMES } from "./patch-methods.ts";
import type { Installation, MethodName, SettingsInForce } from "./state.ts";
import { planFor } from "./type-plan.ts";

type Way = "table" | "generated code";

/** What `inspectCodecs` returns. */
export interface Inspection {
  /** False if the type's `fromBinary` is neither ours nor a wrapper that may reach ours. */
  installed: boolean;
  /** Where it is installed: the codec's name, `decoder+encoder` if two, or `"custom"` for one that has none. */
  codec?: string;
  reads: Way;
  writes: Way;
  /** One sentence for a person, whenever either is `"generated code"`. */
  reason?: string;
}

function notInstalled(reason: string): Inspection {
  return { installed: false, reads: "generated code", writes: "generated code", reason };
}

function unbound(type: AnyMessageType): AnyMessageType {
  const binding = nearestBinding(type);
  return binding ? unbound(binding.original) : type;
}

/** One direction of a call with no options. */
function inspectMethod(
  type: AnyMessageType,
  name: MethodName,
  installation: Installation,
): { isLost: boolean; codec: string; reason: string | undefined } {
  const inForce = installation.inForce as SettingsInForce;
  const [binding, original] = [nearestBinding(type), unbound(type)];
  const key = name === "fromBinary" ? "readerFactory" : "writerFactory";
  const named = binding?.options[key];
  const factory = named ?? { ...inForce.readDefaults, ...inForce.writeDefaults }[key];
  const parts = partsOf(behind(factory)?.inner ?? factory);
  const conversion = (parts.decoder || parts.encoder)?.();
  const own = (parts.codec as Partial<Codec> | undefined)?.name;
  const custom = typeof own === "string" && own ? own : "custom";
  const isLost = isRuntimesOwn(installation, name, original[name]);

  function whyNoTable(): string | undefined {
    if (isLost)
      return `${type.typeName} has lost our ${name}, as when a spy is restored, so call installCodecs() again`;
    if (!inForce.tables)
      return `installCodecs() was ${inForce.tables === false ? "given tables: false" : "not given tables"}`;
    if (!installation.reachesTables[name])
      return `MessageType's ${name} has changed since installCodecs() first saw it`;
    if (binding && !named && mayChooseFactory(binding.original, name))
      return `${type.typeName} is bound with no factory, and its ${name} may choose one`;
    return planFor(inForce, original, binding?.fields).tables?.whyNot(name, parts, binding?.options);
  }

  const codec = conversion && conversion.encoding !== "custom" ? conversion.route.name : custom;
  return { isLost, codec, reason: whyNoTable() };
}

/**
 * Says what a type goes by under `installCodecs`, for a test or a log line. `"table"` means that the type and every type that it
 * can hold go by tables when a call gives no options. Under `tables` it makes theirs, and otherwise it changes nothing.
 */
export function inspectCodecs(type: AnyMessageType): Inspection {
  if (typeof type?.fromBinary !== "function") throw new TypeError("Expected a message type, such as Listing");
  const runtime = runtimeOf(type);
  if (!runtime) return notInstalled(`${type.typeName} isn't built on the MessageType of @protobuf-ts/runtime`);
  const installation = findInstallation(runtime);
  if (!installation?.inForce) {
    return notInstalled(
      runtime === MessageType.prototype
        ? "installCodecs() hasn't been called, or was undone"
        : `${type.typeName} comes from another copy of @protobuf-ts/runtime. List it in types.`,
    );
  }
  const methods = METHOD_NAMES.map((name) => inspectMethod(type, name, installation));
  const reason = methods[0].reason ?? methods[1].reason;
  if (methods[0].isLost) return notInstalled(reason as string);
  const [reads, writes] = methods.map((each): Way => (each.reason ? "generated code" : "table"));
  const codec = unique(methods.map((each) => each.codec)).join("+");
  return { installed: true, codec, reads, writes, ...(reason && { reason }) };
}
