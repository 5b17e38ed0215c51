// A custom codec's methods take one string and nothing else, so its place can't be passed along.
// It is kept here for the length of the call, where one of our codecs inside the custom one finds it.
import type { Locator, Place } from "../rules/fault.ts";
import type { Utf8Error } from "../rules/utf8-error.ts";
import { moveOffset } from "./move-offset.ts";

type Subject = Uint8Array | string;

interface CustomCodecCall {
  subject: Subject;
  /** Where the subject starts in the bytes that it was cut from. */
  start: number;
  locator: Locator | undefined;
  /** Our errors from inside this call, and what each one's offset lacks outside it. */
  shifts: Map<unknown, number> | undefined;
}

let current: CustomCodecCall | undefined;

export function callCustomCodec<Given extends Subject, Result>(
  convert: (subject: Given) => Result,
  subject: Given,
  start: number,
  locator: Locator | undefined,
): Result {
  locator?.beforeCustomCodec?.();
  const outer = current;
  const call: CustomCodecCall = { subject, start, locator, shifts: undefined };
  current = call;
  try {
    return convert(subject);
  } catch (error) {
    const shift = call.shifts?.get(error);
    if (shift !== undefined) {
      moveOffset(error as Utf8Error, shift);
      locator?.locate().onRefusal?.(error as Utf8Error);
    }
    throw error;
  } finally {
    current = outer;
  }
}

/** Where `part` starts in `whole`, or -1 if it is neither that nor a view into it. */
function startWithin(whole: Subject, part: Subject | undefined): number {
  if (part === whole) return 0;
  if (typeof whole === "string" || !ArrayBuffer.isView(part) || part.buffer !== whole.buffer) return -1;
  const start = part.byteOffset - whole.byteOffset;
  return start + part.byteLength <= whole.length ? start : -1;
}

/** Undefined unless a custom codec is passing on the string that it was given, or a view into it. */
export function locatorOf(subject: Subject | undefined): Locator | undefined {
  const call = current;
  const start = call ? startWithin(call.subject, subject) : -1;
  return call && start >= 0 ? locatorWithin(call, call.start + start) : undefined;
}

function locatorWithin(call: CustomCodecCall, shift: number): Locator {
  const onRefusal = (error: Error): void => {
    call.shifts = (call.shifts || new Map()).set(error, shift);
  };
  return {
    locate(): Place {
      const place = call.locator?.locate();
      return { ...place, origin: (place?.origin ?? 0) + shift, onRefusal };
    },
  };
}
