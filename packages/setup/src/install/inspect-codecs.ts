import { MessageType } from "@protobuf-ts/runtime";
import { replacedHandler, runtimeOf, type Table } from "@protobuf-ts-codecs/tables";
import type { Codec } from "@protobuf-ts-codecs/utf8";
import { nearestBinding } from "../bind/bind-message-type.ts";
import { mayChooseFactory } from "../bind/own-factories.ts";
import type { AnyMessageType } from "../bind/typed-call.ts";
import { tableToRead, tableToWrite } from "./choose-table.ts";
import { type FactoryFacts, factsAbout } from "./factory-facts.ts";
import { findInstallation } from "./installation.ts";
import { isRuntimesOwn, patchOf } from "./patch-methods.ts";
import type { MessageTypePrototype, MethodName, SettingsInForce } from "./state.ts";
import { planFor } from "./type-plan.ts";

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
interface PlainCall {
  name: MethodName;
  type: AnyMessageType;
  runtime: MessageTypePrototype;
  inForce: SettingsInForce;
}

function notInstalled(reason: string): Inspection {
  return { installed: false, reads: "generated code", writes: "generated code", reason };
}

function unbound(type: AnyMessageType): AnyMessageType {
  const binding = nearestBinding(type);
  return binding ? unbound(binding.original) : type;
}

function namedFactory({ name, type }: PlainCall): unknown {
  return nearestBinding(type)?.options[name === "fromBinary" ? "readerFactory" : "writerFactory"];
}

function factoryOf(call: PlainCall): FactoryFacts {
  const { readDefaults, writeDefaults } = call.inForce;
  return factsAbout(
    namedFactory(call) ?? (call.name === "fromBinary" ? readDefaults.readerFactory : writeDefaults.writerFactory),
  );
}

function codecName(call: PlainCall): string {
  const { decoder, encoder, codec } = factoryOf(call);
  const own = (codec as Partial<Codec> | undefined)?.name;
  const conversion = (decoder || encoder)?.();
  if (conversion && conversion.encoding !== "custom") return conversion.route.name;
  return typeof own === "string" && own ? own : "custom";
}

function lostMethod({ name, type, runtime }: PlainCall): string | undefined {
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

function whyNoTable(call: PlainCall): string | undefined {
  const { name, type, runtime, inForce } = call;
  const [binding, original, isWriting] = [nearestBinding(type), unbound(type), name === "toBinary"];
  if (patchOf(runtime[name])?.isOverWrapper)
    return `MessageType's ${name} was wrapped before installCodecs() was called`;
  if (binding && !namedFactory(call) && mayChooseFactory(binding.original, name))
    return `${type.typeName} is bound with no factory, and its ${name} may choose one`;
  const plan = planFor(inForce, original, binding?.fields);
  const { decoder, encoder } = factoryOf(call);
  const { readUnknownField, writeUnknownFields } = {
    ...inForce.readDefaults,
    ...inForce.writeDefaults,
    ...binding?.options,
  };
  const table = isWriting ? tableToWrite(plan, encoder?.(), writeUnknownFields) : tableToRead(plan, decoder?.());
  if (typeof table === "string") return table;
  // A call meets these only where its message holds that type, or an unknown field.
  return firstRefusal(table) ?? (!isWriting && readUnknownField === true ? replacedHandler(false) : undefined);
}

/**
 * Says what a type goes by under `installCodecs`, for a test or a log line. `"table"` means that the type
 * and every type that it can hold go by tables when a call gives no options. It changes nothing.
 */
export function inspectCodecs(type: AnyMessageType): Inspection {
  if (typeof type?.fromBinary !== "function") throw new TypeError("Expected a message type, such as Listing");
  const runtime = runtimeOf(type);
  if (!runtime) return notInstalled(`${type.typeName} isn't built on the MessageType of @protobuf-ts/runtime`);
  const inForce = findInstallation(runtime)?.inForce;
  if (!inForce) {
    return notInstalled(
      runtime === MessageType.prototype
        ? "installCodecs() hasn't been called, or was undone"
        : `${type.typeName} comes from another copy of @protobuf-ts/runtime. List it in types.`,
    );
  }
  const calls = (["fromBinary", "toBinary"] as const).map((name): PlainCall => ({ name, type, runtime, inForce }));
  const lost = lostMethod(calls[0]);
  if (lost) return notInstalled(lost);
  const reasons = calls.map((call) => lostMethod(call) ?? whyNoTable(call));
  const [reads, writes] = reasons.map((reason): Way => (reason ? "generated code" : "table"));
  const reason = reasons.find(Boolean);
  const codec = Array.from(new Set(calls.map(codecName))).join("+");
  return { installed: true, codec, reads, writes, ...(reason && { reason }) };
}
