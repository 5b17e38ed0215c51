// The calls of `installCodecs` that are in force on one copy of the runtime, and what they add up to.
import { runtimeOf, seeRuntime } from "@protobuf-ts-codecs/tables";
import { INSTALLATION } from "../options/hidden-links.ts";
import type { Gates } from "./gates.ts";
import { watchesFor } from "./listeners.ts";
import { defaultsOf, putMethods, takeOffUnneeded } from "./patch-methods.ts";
import type { Installation, InstalledCall, MessageTypePrototype, Settings } from "./state.ts";

function cannotInstall(): Error {
  return new Error("This @protobuf-ts/runtime doesn't let MessageType be changed. Use withBinaryOptions() instead.");
}

export function findInstallation(runtime: MessageTypePrototype): Installation | undefined {
  return Reflect.get(runtime.constructor, INSTALLATION);
}

export function installationOn(runtime: MessageTypePrototype): Installation {
  const createGates = (): Gates => ({ isOpen: false, reached: 0, removers: [] });
  const installation = findInstallation(runtime) || {
    runtime,
    calls: [],
    leaders: new Set(),
    inForce: undefined,
    gates: { fromBinary: createGates(), toBinary: createGates() },
  };
  if (!Reflect.set(runtime.constructor, INSTALLATION, installation) || Object.isFrozen(installation))
    throw cannotInstall();
  return installation;
}

/** A follower takes its leader's factories, and keeps its own way with unknown fields. */
function followerDefaults(
  runtime: MessageTypePrototype,
  leader: Settings,
): Pick<Settings, "readDefaults" | "writeDefaults"> {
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
  installation.inForce = latest && {
    fields: Object.assign({}, ...calls.map(({ fields }) => fields)),
    roots: calls.flatMap(({ roots }) => roots).filter((type) => runtimeOf(type) === installation.runtime),
    allowsTables: calls.every(({ allowsTables }) => allowsTables),
    tuning: latest.tuning,
    readDefaults: latest.readDefaults,
    writeDefaults: latest.writeDefaults,
    ...(isFollowing && followerDefaults(installation.runtime, latest)),
    isFollowing,
    ...watchesFor(calls),
    planners: new WeakMap(),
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
  if (call.isUndone) return;
  call.isUndone = true;
  const affected = withFollowers(installation);
  installation.calls.splice(installation.calls.indexOf(call), 1);
  for (const each of affected) {
    addUp(each);
    takeOffUnneeded(each);
  }
}
