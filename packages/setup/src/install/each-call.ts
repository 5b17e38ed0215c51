// Our `fromBinary` and `toBinary`: ordinary wrappers, which note the call's type and pass the call on.
// biome-ignore-all lint/complexity/noArguments: the method beneath gets just what the app gave, and a rest array is dearer on Hermes
import type { AnyMessageType } from "../call/known-type.ts";
import { type Method, runReading, runWriting } from "../call/running-call.ts";
import { givesOption } from "../options/check-options.ts";
import type { AnyBinaryOptions } from "../options/create-binary-options.ts";
import type { Installation } from "./state.ts";
import { type PlannedCall, planCall } from "./type-plan.ts";

const imported = { givesOption, runReading, runWriting };

function withOptions(args: IArguments, options: AnyBinaryOptions): unknown[] {
  return args.length > 2 ? [args[0], options, ...[].slice.call(args, 2)] : [args[0], options];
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
    const args = factory === given ? arguments : withOptions(arguments, { ...options, readerFactory: factory });
    return imported.runReading(installation.running, plan, before, this, args);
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
    const args = factory === given ? arguments : withOptions(arguments, { ...options, writerFactory: factory });
    return imported.runWriting(installation.running, plan, before, this, args);
  };
}
