// The calls of `installCodecs` that are in force on one copy of the runtime, and what they add up to.
import { createWatch, type Listener } from "@protobuf-ts-codecs/schema";
import { unique } from "@protobuf-ts-codecs/utf8/internal";
import { createRunningCall } from "../call/running-call.ts";
import { INSTALLATION } from "../options/shared-symbols.ts";
import { putMethods, takeOffMethods } from "./patch-methods.ts";
import type { Installation, InstalledCall, MessageTypePrototype } from "./state.ts";

function cannotInstall(): Error {
  return new Error("This @protobuf-ts/runtime doesn't let MessageType be changed. Use withBinaryOptions() instead.");
}

export function findInstallation(runtime: MessageTypePrototype): Installation | undefined {
  return Reflect.get(runtime.constructor, INSTALLATION);
}

export function installationOn(runtime: MessageTypePrototype): Installation {
  const installation = findInstallation(runtime) || {
    runtime,
    firstSeen: { fromBinary: runtime.fromBinary, toBinary: runtime.toBinary },
    reachesTables: {},
    running: createRunningCall(),
    calls: [],
    leaders: [],
    inForce: undefined,
  };
  if (!Reflect.set(runtime.constructor, INSTALLATION, installation) || Object.isFrozen(installation))
    throw cannotInstall();
  return installation;
}

function listenerFor(calls: InstalledCall[]): Listener | undefined {
  const listening = calls.filter(({ onBadText }) => onBadText);
  if (listening.length === 0) return undefined;
  return (badText) => {
    for (let index = 0; index < listening.length; index++) {
      const { onBadText, isUndone } = listening[index];
      // A listener may have undone its call in the middle of this message.
      if (!isUndone) onBadText?.(badText);
    }
  };
}

function addUp(installation: Installation): void {
  const followed = installation.leaders.flatMap(({ calls }) =>
    calls.some(({ followers }) => followers.includes(installation)) ? calls : [],
  );
  const calls = [...followed, ...installation.calls];
  const latest = calls[calls.length - 1];
  const given = calls.map(({ tables }) => tables);
  const tables = !given.includes(false) && given.filter(Boolean).pop();
  const hear = listenerFor(calls);
  installation.inForce = latest && {
    fields: Object.assign({}, ...calls.map(({ fields }) => fields)),
    tables: tables ? tables.startOn(installation, latest) : tables,
    readDefaults: latest.readDefaults,
    writeDefaults: latest.writeDefaults,
    textWatch: hear && createWatch(hear, false),
    lookUpWatch: createWatch(hear, true),
    planners: new WeakMap(),
  };
}

function withFollowers(installation: Installation): Installation[] {
  return unique([installation, ...installation.calls.flatMap(({ followers }) => followers)]);
}

/** Throws if a copy can't be changed. `removeCall` then takes back what was done. */
export function addCall(installation: Installation, call: InstalledCall): void {
  installation.calls.push(call);
  for (const follower of call.followers) follower.leaders = unique([...follower.leaders, installation]);
  for (const each of withFollowers(installation)) {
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
    if (!each.inForce) takeOffMethods(each);
  }
}
