// Our method where an app's wrapper was there first. The wrapper must see every call, so it is called as a
// bound type calls a type's own method, and the generated code does the work.
import type { FieldCodecs } from "@protobuf-ts-codecs/schema";
import { bindReading, bindWriting } from "../bind/bind-message-type.ts";
import { type AnyMessageType, inheriting } from "../bind/typed-call.ts";
import type { AnyBinaryOptions } from "../factories/create-binary-options.ts";
import { factsAbout } from "./factory-facts.ts";
import type { Installation, Method, MethodName, Patch, SettingsInForce, TypePlan } from "./state.ts";
import { planFor } from "./type-plan.ts";

export function overWrapper(installation: Installation, name: MethodName, patch: Patch): Method {
  const { before } = patch;
  const isReading = name === "fromBinary";
  const calls = new WeakMap<TypePlan, Method>();

  function bind(inForce: SettingsInForce, type: AnyMessageType, fields: FieldCodecs = {}): Method {
    const call: Method = (subject, options) => before.call(type, subject, options);
    // A follower's own defaults are still stock's.
    const options: AnyBinaryOptions = inForce.isFollowing
      ? {
          readerFactory: (bytes) => inForce.readDefaults.readerFactory(bytes),
          writerFactory: () => inForce.writeDefaults.writerFactory(),
        }
      : {};
    const binding = { original: inheriting(type, { [name]: call }), options, fields };
    return (isReading ? bindReading : bindWriting)(binding, inForce.fields);
  }

  return function (this: AnyMessageType, subject, options) {
    const { inForce, reached } = installation;
    if (!inForce || !patch.isOverWrapper) return before.call(this, subject, options);
    const boundFields = factsAbout(isReading ? options?.readerFactory : options?.writerFactory).bound?.fields;
    const known = planFor(inForce, this, boundFields);
    const call = calls.get(known) ?? bind(inForce, this, boundFields);
    calls.set(known, call);
    const count = reached[name];
    const result = call(subject, options);
    // The wrapper is around an earlier method of ours, which from now on does the work, by tables too.
    if (reached[name] !== count) patch.isOverWrapper = false;
    return result;
  };
}
