// Our `fromBinary` and `toBinary`: ordinary wrappers, which note the call's type and pass the call on.
// biome-ignore-all lint/complexity/noArguments: the method beneath gets just what the app gave, and an array of it costs a tenth of a small message
import type { AnyMessageType } from "../call/known-type.ts";
import { type Method, runReading, runWriting } from "../call/running-call.ts";
import { givesOption } from "../options/check-options.ts";
import type { AnyBinaryOptions } from "../options/create-binary-options.ts";
import type { Installation } from "./state.ts";
import { type PlannedCall, planCall } from "./type-plan.ts";

const imported = { givesOption, runReading, runWriting };

/** For a call with more than two arguments, which an earlier wrapper may take. */
function withRest(method: Method, args: IArguments): Method {
  return function (subject, options) {
    return method.call(this, subject, options, ...[].slice.call(args, 2));
  };
}

export function installedFromBinary(installation: Installation, before: Method): Method {
  // A table would go around a wrapper that has come since.
  const mayTakeTables = before === installation.firstSeen.fromBinary;
  // Calls tend to come in runs.
  let last: PlannedCall | undefined;
  return function fromBinary(this: AnyMessageType, bytes: Uint8Array, options?: AnyBinaryOptions): object {
    const { inForce } = installation;
    if (!inForce || !this?.fields) return before.apply(this, arguments as never);
    const given = (options && imported.givesOption(options, "readerFactory") ? options : inForce.readDefaults)
      .readerFactory;
    if (!last || last.type !== this || last.inForce !== inForce || last.given !== given || last.plan.isOutdated?.())
      last = planCall(installation, this, given, false, last);
    const { plan, factory } = last;
    const message = plan.tables && mayTakeTables && plan.tables.read(bytes, last.parts, options);
    if (message) return message;
    if (factory !== given) options = { ...options, readerFactory: factory };
    const method = arguments.length > 2 ? withRest(before, arguments) : before;
    const hasOptions = arguments.length > 1 || !!options;
    return imported.runReading(installation.running, plan, method, this, bytes, options, hasOptions);
  };
}

export function installedToBinary(installation: Installation, before: Method): Method {
  const mayTakeTables = before === installation.firstSeen.toBinary;
  let last: PlannedCall | undefined;
  return function toBinary(this: AnyMessageType, message: object, options?: AnyBinaryOptions): Uint8Array {
    const { inForce } = installation;
    if (!inForce || !this?.fields) return before.apply(this, arguments as never);
    const given = (options && imported.givesOption(options, "writerFactory") ? options : inForce.writeDefaults)
      .writerFactory;
    if (!last || last.type !== this || last.inForce !== inForce || last.given !== given || last.plan.isOutdated?.())
      last = planCall(installation, this, given, true, last);
    const { plan, factory } = last;
    const bytes = plan.tables && mayTakeTables && plan.tables.write(message, last.parts, options);
    if (bytes) return bytes;
    if (factory !== given) options = { ...options, writerFactory: factory };
    const method = arguments.length > 2 ? withRest(before, arguments) : before;
    const hasOptions = arguments.length > 1 || !!options;
    return imported.runWriting(installation.running, plan, method, this, message, options, hasOptions);
  };
}
