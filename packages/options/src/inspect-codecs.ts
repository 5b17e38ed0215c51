import { MessageType } from "@protobuf-ts/runtime";
import { replacedHandler, runtimeOf, type Table } from "@protobuf-ts-codecs/tables";
import type { Codec } from "@protobuf-ts-codecs/utf8";
import { nearestBinding } from "./bind-message-type.ts";
import { isRuntimesOwn, type MethodName, patchOf } from "./install-methods.ts";
import { type Current, findInstallation, type Runtime } from "./installation.ts";
import { behind, type Factory } from "./installed-factory.ts";
import { installedType, slowerByTable } from "./installed-type.ts";
import { mayChooseFactory } from "./own-factories.ts";
import type { AnyMessageType } from "./typed-call.ts";

type Way = "table" | "generated code";

interface Inspection {
  /** False if the type's `fromBinary` is neither ours nor a wrapper that may reach ours. */
  installed: boolean;
  /** Where it is installed: the codec's name, `decoder+encoder` if two, or `"custom"` for one that has none. */
  codec?: string;
  reads: Way;
  writes: Way;
  /** One sentence for a person, whenever either is `"generated code"`. */
  reason?: string;
}

/** One direction of a call with no options. */
interface Call {
  name: MethodName;
  type: AnyMessageType;
  runtime: Runtime;
  current: Current;
}

function notInstalled(reason: string): Inspection {
  return { installed: false, reads: "generated code", writes: "generated code", reason };
}

function unbound(type: AnyMessageType): AnyMessageType {
  const binding = nearestBinding(type);
  return binding ? unbound(binding.original) : type;
}

function namedFactory({ name, type }: Call): unknown {
  return nearestBinding(type)?.options[name === "fromBinary" ? "readerFactory" : "writerFactory"];
}

function factoryOf(call: Call): Factory {
  const { readDefaults, writeDefaults } = call.current;
  return behind(
    namedFactory(call) ?? (call.name === "fromBinary" ? readDefaults.readerFactory : writeDefaults.writerFactory),
  );
}

function codecName(call: Call): string {
  const { decoder, encoder, codec } = factoryOf(call);
  const own = (codec as Partial<Codec> | undefined)?.name;
  return (decoder ?? encoder)?.().route?.name ?? (typeof own === "string" && own ? own : "custom");
}

function lostMethod({ name, type, runtime }: Call): string | undefined {
  return isRuntimesOwn(runtime, name, unbound(type)[name])
    ? `${type.typeName} has the runtime's own ${name} again, as after a spy is restored, so call installCodecs() again`
    : undefined;
}

/** Why the first table among those that `root` leads to can't stand in for its type. */
function firstRefusal(root: Table): string | undefined {
  const tables = [root];
  const listed = new Set(tables);
  for (let index = 0; index < tables.length; index++) {
    if (!tables[index].check()) return tables[index].reason;
    for (const { inner } of tables[index].entries) {
      if (!inner || listed.has(inner)) continue;
      listed.add(inner);
      tables.push(inner);
    }
  }
  return undefined;
}

/** Takes the steps of the installed methods, in words. */
function whyNoTable(call: Call): string | undefined {
  const { name, type, runtime, current } = call;
  const [binding, original, isWriting] = [nearestBinding(type), unbound(type), name === "toBinary"];
  if (patchOf(runtime[name])?.isOverWrapper)
    return `MessageType's ${name} was wrapped before installCodecs() was called`;
  if (binding && !namedFactory(call) && mayChooseFactory(binding.original, name))
    return `${type.typeName} is bound with no factory, and its ${name} may choose one`;
  const known = installedType(current, original, binding?.fields);
  const table = isWriting ? known.writeBy : known.readBy;
  if (!table) return known.reason;
  const refusal = firstRefusal(table);
  if (refusal) return refusal;
  if (!current.tuning.beatsCodeForSpeed && !table.isForSize) return slowerByTable(type);
  const { decoder, encoder } = factoryOf(call);
  if (!(isWriting ? encoder?.().write : decoder?.().policy))
    return `${type.typeName} is ${isWriting ? "written" : "read"} by a factory or a codec that isn't one of ours for UTF-8`;
  const unknown = isWriting
    ? (binding?.options.writeUnknownFields ?? current.writeDefaults.writeUnknownFields)
    : (binding?.options.readUnknownField ?? current.readDefaults.readUnknownField);
  if (isWriting && typeof unknown !== "boolean") return "The option writeUnknownFields is a function";
  const handler = unknown === true && replacedHandler(isWriting);
  return handler ? `UnknownFieldHandler.${handler} has been replaced` : undefined;
}

/**
 * Says what a type goes by under `installCodecs`, for a test or a log line. `"table"` means that the type
 * and every type that it can hold go by tables when a call gives no options. It changes nothing.
 */
export function inspectCodecs(type: AnyMessageType): Inspection {
  if (typeof type?.fromBinary !== "function") throw new TypeError("Expected a message type, such as Listing");
  const runtime = runtimeOf(type);
  if (!runtime) return notInstalled(`${type.typeName} isn't built on the MessageType of @protobuf-ts/runtime`);
  const current = findInstallation(runtime)?.current;
  if (!current) {
    return notInstalled(
      runtime === MessageType.prototype
        ? "installCodecs() hasn't been called, or was undone"
        : `${type.typeName} comes from another copy of @protobuf-ts/runtime. List it in types.`,
    );
  }
  const calls = (["fromBinary", "toBinary"] as const).map((name): Call => ({ name, type, runtime, current }));
  const lost = lostMethod(calls[0]);
  if (lost) return notInstalled(lost);
  const reasons = calls.map((call) => lostMethod(call) ?? whyNoTable(call));
  const [reads, writes] = reasons.map((reason): Way => (reason ? "generated code" : "table"));
  const reason = reasons.find(Boolean);
  const codec = Array.from(new Set(calls.map(codecName))).join("+");
  return { installed: true, codec, reads, writes, ...(reason && { reason }) };
}
