// The calls of `installCodecs` that are in force on one copy of the runtime, and what they add up to.
import type { BinaryReadOptions, BinaryWriteOptions } from "@protobuf-ts/runtime";
import type { FieldCodecs } from "@protobuf-ts-codecs/schema";
import { seeRuntime, type TableTuning } from "@protobuf-ts-codecs/tables";
import { INSTALLATION } from "./hidden-links.ts";
import { defaultsOf, putMethods, takeMethods } from "./install-methods.ts";
import type { InstalledType } from "./installed-type.ts";
import type { AnyMessageType } from "./typed-call.ts";

/** A copy's `MessageType.prototype`. */
export type Runtime = Pick<AnyMessageType, "fromBinary" | "toBinary">;

interface Settings {
  fields: FieldCodecs;
  allowsTables: boolean;
  tuning: TableTuning;
  /** Live, so that a later `setDefaultBinaryOptions` shows in them. */
  readDefaults: BinaryReadOptions;
  writeDefaults: BinaryWriteOptions;
}

export interface InstalledCall extends Settings {
  /** The other copies that its `types` lead to. While it is in force, they go by all the calls on ours. */
  followers: Installation[];
}

export interface Current extends Settings {
  /** Whether the defaults are another copy's. A follower's own can't be reached, and stay as they are. */
  isFollowing: boolean;
  types: WeakMap<AnyMessageType, InstalledType>;
}

export interface Installation {
  runtime: Runtime;
  calls: InstalledCall[];
  /** The copies that have led to this one. */
  leaders: Set<Installation>;
  /** Undefined while no call is in force. */
  current: Current | undefined;
  /** How often our methods have called generated code, which shows whether a wrapper reaches them. */
  reached: Record<keyof Runtime, number>;
}

function cannotInstall(): Error {
  return new Error("This @protobuf-ts/runtime doesn't let MessageType be changed. Use withBinaryOptions() instead.");
}

export function findInstallation(runtime: Runtime): Installation | undefined {
  return Reflect.get(runtime.constructor, INSTALLATION);
}

export function installationOn(runtime: Runtime): Installation {
  const installation = findInstallation(runtime) ?? {
    runtime,
    calls: [],
    leaders: new Set(),
    current: undefined,
    reached: { fromBinary: 0, toBinary: 0 },
  };
  if (!Reflect.set(runtime.constructor, INSTALLATION, installation) || Object.isFrozen(installation))
    throw cannotInstall();
  return installation;
}

/** A follower takes its leader's factories, and keeps its own way with unknown fields. */
function followerDefaults(runtime: Runtime, leader: Settings): Pick<Settings, "readDefaults" | "writeDefaults"> {
  const { readUnknownField = true, writeUnknownFields = true } = defaultsOf(runtime);
  return {
    readDefaults: {
      readUnknownField,
      get readerFactory() {
        return leader.readDefaults.readerFactory;
      },
    },
    writeDefaults: {
      writeUnknownFields,
      get writerFactory() {
        return leader.writeDefaults.writerFactory;
      },
    },
  };
}

function addUp(installation: Installation): void {
  const followed = Array.from(installation.leaders).flatMap(({ calls }) =>
    calls.some(({ followers }) => followers.includes(installation)) ? calls : [],
  );
  const calls = [...followed, ...installation.calls];
  const latest = calls[calls.length - 1];
  const isFollowing = installation.calls.length === 0;
  installation.current = latest && {
    fields: Object.assign({}, ...calls.map(({ fields }) => fields)),
    allowsTables: calls.every(({ allowsTables }) => allowsTables),
    tuning: latest.tuning,
    readDefaults: latest.readDefaults,
    writeDefaults: latest.writeDefaults,
    ...(isFollowing && followerDefaults(installation.runtime, latest)),
    isFollowing,
    types: new WeakMap(),
  };
}

function withFollowers(installation: Installation): Installation[] {
  return Array.from(new Set([installation, ...installation.calls.flatMap(({ followers }) => followers)]));
}

/** Throws if a copy can't be changed. `removeCall` then takes back what was done. */
export function addCall(installation: Installation, call: InstalledCall): void {
  installation.calls.push(call);
  for (const follower of call.followers) follower.leaders.add(installation);
  for (const each of withFollowers(installation)) {
    seeRuntime(each.runtime);
    addUp(each);
    if (!putMethods(each)) throw cannotInstall();
  }
}

export function removeCall(installation: Installation, call: InstalledCall): void {
  if (!installation.calls.includes(call)) return;
  const affected = withFollowers(installation);
  installation.calls.splice(installation.calls.indexOf(call), 1);
  for (const each of affected) {
    addUp(each);
    if (!each.current) takeMethods(each.runtime);
  }
}
