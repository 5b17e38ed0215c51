// Finds the field of a bad string afterwards, by making the calls that generated code has made. The walk that finds a
// path goes by wire types, which generated code ignores, so on damaged data it would give some strings another codec.
import type { WireType } from "@protobuf-ts/runtime";
import { Reader } from "@protobuf-ts-codecs/reader/internal";
import { LENGTH_DELIMITED } from "@protobuf-ts-codecs/wire";
import { FieldReader } from "./field-reader.ts";
import type { Scope, ScopeField } from "./scope.ts";

type Follow = (lengthAt: number) => ScopeField | undefined;

function passValue(follower: FieldReader, wireType: WireType): void {
  const { field } = follower;
  if (!field) return void follower.skip(wireType);
  const { method } = field;
  const isPacked = field.isRepeated && !field.inner && method !== "bytes" && wireType === LENGTH_DELIMITED;
  if (!isPacked) return void follower[method]();
  for (const end = follower.uint32() + follower.pos; follower.pos < end; ) follower[method]();
}

/** Each call goes on from where the last one stopped, so any number of bad strings take one pass. */
function followerOf({ input, decoder, names }: Reader): Follow {
  const follower = new FieldReader(new Reader(input, decoder), input, names as Scope);
  let wireType: WireType | undefined;
  return (lengthAt) => {
    while (follower.pos < lengthAt) {
      if (wireType !== undefined) passValue(follower, wireType);
      wireType = follower.tag()[1];
    }
    return follower.pos > lengthAt ? undefined : follower.field;
  };
}

let followers: WeakMap<Reader, Follow> | undefined;

export function fieldBeingRead(reader: Reader): ScopeField | undefined {
  followers ||= new WeakMap();
  let follow = followers.get(reader);
  if (!follow) {
    follow = followerOf(reader);
    followers.set(reader, follow);
  }
  try {
    return follow(reader.lengthAt);
  } catch {
    // A type written by hand has read something that isn't protobuf.
    return undefined;
  }
}
