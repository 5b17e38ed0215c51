// What `installCodecs` keeps on one copy of the runtime. Both builds of the package share it.
import type { BinaryReadOptions, BinaryWriteOptions } from "@protobuf-ts/runtime";
import type { FieldCodecs, Listener } from "@protobuf-ts-codecs/schema";
import type { Table, TableTuning } from "@protobuf-ts-codecs/tables";
import type { Watch } from "@protobuf-ts-codecs/utf8/internal";
import type { AnyMessageType, KnownType } from "../bind/typed-call.ts";
import type { AnyBinaryOptions } from "../options/create-binary-options.ts";
import type { Gates } from "./gates.ts";

/** Each copy of the runtime has one. */
export type MessageTypePrototype = Pick<AnyMessageType, "fromBinary" | "toBinary">;

export type MethodName = keyof MessageTypePrototype;
// biome-ignore lint/suspicious/noExplicitAny: either of the two methods, with any type as `this`
export type Method = (this: any, subject: any, options?: AnyBinaryOptions) => any;

/** What is behind a method of ours. */
export interface Patch {
  /** The method that it replaced. */
  before: Method;
  /** Whether that is an app's wrapper which isn't known to reach a method of ours. No table can serve under one. */
  isOverWrapper: boolean;
}

export interface Settings {
  fields: FieldCodecs;
  /** The types that `types` lists. */
  roots: AnyMessageType[];
  allowsTables: boolean;
  tuning: TableTuning;
  /** Live, so that a later `setDefaultBinaryOptions` shows in them. */
  readDefaults: BinaryReadOptions;
  writeDefaults: BinaryWriteOptions;
}

export interface InstalledCall extends Settings {
  /** The other copies that its `types` lead to. While it is in force, they go by all the calls on ours. */
  followers: Installation[];
  onBadText: Listener | undefined;
  isUndone: boolean;
}

/** What the calls in force add up to. */
export interface SettingsInForce extends Settings {
  /** Whether the defaults are another copy's. A follower's own can't be reached, and stay as they are. */
  isFollowing: boolean;
  /** Undefined where no one listens. */
  watch: Watch | undefined;
  /** One that also finds the codec of each bad string's field. */
  findingWatch: Watch;
  /** By these `fields`, and by each bound type's. */
  planners: WeakMap<FieldCodecs, Planner>;
}

export type Planner = (type: AnyMessageType) => TypePlan;

/** What they make of one type: its names, its field codecs and its table. */
export interface TypePlan extends KnownType {
  /** A table, which must still pass its check, or why none can ever serve in that direction. */
  readBy: Table | string;
  writeBy: Table | string;
  /** Whether a field's codec has had a method replaced since, as by a spy. Undefined with no such codecs. */
  isOutdated: (() => boolean) | undefined;
}

export interface Installation {
  runtime: MessageTypePrototype;
  calls: InstalledCall[];
  /** The copies that have led to this one. */
  leaders: Set<Installation>;
  /** Undefined while no call is in force. */
  inForce: SettingsInForce | undefined;
  gates: Record<MethodName, Gates>;
}
