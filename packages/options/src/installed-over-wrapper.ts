// Our method where an app's wrapper was there first. The wrapper must see every call, so it is called as a
// bound type calls a type's own method, and the generated code does the work.
import type { FieldCodecs } from "@protobuf-ts-codecs/schema";
import { bindReading, bindWriting } from "./bind-message-type.ts";
import type { AnyBinaryOptions } from "./create-binary-options.ts";
import type { Method, MethodName, Patch } from "./install-methods.ts";
import type { Current, Installation } from "./installation.ts";
import { behind } from "./installed-factory.ts";
import { type InstalledType, installedType } from "./installed-type.ts";
import { type AnyMessageType, inheriting } from "./typed-call.ts";

export function overWrapper(installation: Installation, name: MethodName, patch: Patch): Method {
  const { before } = patch;
  const isReading = name === "fromBinary";
  const calls = new WeakMap<InstalledType, Method>();

  function bind(current: Current, type: AnyMessageType, fields: FieldCodecs = {}): Method {
    const call: Method = (subject, options) => before.call(type, subject, options);
    // A follower's own defaults are still stock's.
    const options: AnyBinaryOptions = current.isFollowing
      ? {
          readerFactory: (bytes) => current.readDefaults.readerFactory(bytes),
          writerFactory: () => current.writeDefaults.writerFactory(),
        }
      : {};
    const binding = { original: inheriting(type, { [name]: call }), options, fields };
    return (isReading ? bindReading : bindWriting)(binding, current.fields);
  }

  return function (this: AnyMessageType, subject, options) {
    const { current, reached } = installation;
    if (!current || !patch.isOverWrapper) return before.call(this, subject, options);
    const boundFields = behind(isReading ? options?.readerFactory : options?.writerFactory).bound?.fields;
    const known = installedType(current, this, boundFields);
    const call = calls.get(known) ?? bind(current, this, boundFields);
    calls.set(known, call);
    const count = reached[name];
    const result = call(subject, options);
    // The wrapper is around an earlier method of ours, which from now on does the work, by tables too.
    if (reached[name] !== count) patch.isOverWrapper = false;
    return result;
  };
}
