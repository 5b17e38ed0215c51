// What `installCodecs` keeps on one copy of the runtime. Both builds of the package share it.
import type { BinaryReadOptions, BinaryWriteOptions } from "@protobuf-ts/runtime";
import type { FieldCodecs, Listener } from "@protobuf-ts-codecs/schema";
import type { TableTuning } from "@protobuf-ts-codecs/tables";
import type { FactoryParts, Watch } from "@protobuf-ts-codecs/utf8/internal";
import type { AnyMessageType, KnownType } from "../call/known-type.ts";
import type { Method, RunningCall } from "../call/running-call.ts";
import type { AnyBinaryOptions } from "../options/create-binary-options.ts";

export type MethodName = "fromBinary" | "toBinary";

/** Each copy of the runtime has one. */
export type MessageTypePrototype = Record<MethodName, Method>;

/** The type of the export `tables`. */
export interface Tables {
  readonly release: string;
  /** @internal */
  tuning(): TableTuning;
  /** @internal Takes the runtime's functions to be as their makers wrote them, if it hasn't seen them before. */
  startOn(installation: Installation, defaults: Defaults): TablesInForce;
}

type TablesInForce = (type: AnyMessageType, known: KnownType) => TypeTables;

/** The first two return undefined where the generated code must take the call. */
export interface TypeTables {
  read(bytes: Uint8Array, parts: FactoryParts, options?: AnyBinaryOptions): object | undefined;
  write(message: object, parts: FactoryParts, options?: AnyBinaryOptions): Uint8Array | undefined;
  /** Why a call, or one whose message holds any of the type's fields, goes by the generated code. */
  whyNot(name: MethodName, parts: FactoryParts, options?: AnyBinaryOptions): string | undefined;
}

/** Of the runtime that `installCodecs` imports. They are live, so a later `setDefaultBinaryOptions` shows in them. */
export interface Defaults {
  readDefaults: BinaryReadOptions;
  writeDefaults: BinaryWriteOptions;
}

export interface InstalledCall extends Defaults {
  fields: FieldCodecs;
  tables: Tables | false | undefined;
  onBadText: Listener | undefined;
  /** The other copies that its `types` lead to. While it is in force, they go by all the calls on ours. */
  followers: Installation[];
  isUndone: boolean;
}

/** What the calls in force add up to. */
export interface SettingsInForce extends Defaults {
  fields: FieldCodecs;
  /** False where a call has turned them off. */
  tables: TablesInForce | false | undefined;
  /** Undefined where no one listens. */
  textWatch: Watch | undefined;
  /** One that also looks up the codec of each bad string's field. */
  lookUpWatch: Watch;
  /** By these `fields`, and by each bound type's. */
  planners: WeakMap<FieldCodecs, Planner>;
}

export type Planner = (type: AnyMessageType) => TypePlan;

/** What they make of one type. */
export interface TypePlan extends KnownType {
  tables: TypeTables | undefined;
  /** Whether a field's codec has had a method replaced since, as by a spy. Undefined with no such codecs. */
  isOutdated: (() => boolean) | undefined;
}

export interface Installation {
  runtime: MessageTypePrototype;
  /** The two methods as the first call found them. */
  firstSeen: MessageTypePrototype;
  /** Whether a method of ours stands right over that one, under any wrappers since. Only such a method starts a table. */
  reachesTables: Partial<Record<MethodName, boolean>>;
  running: RunningCall;
  calls: InstalledCall[];
  /** The copies that have led to this one. */
  leaders: Installation[];
  /** Undefined while no call is in force. */
  inForce: SettingsInForce | undefined;
}
