// A message type's fields, laid out for the two loops.
import { type FieldInfo, LongType } from "@protobuf-ts/runtime";
import { decoderSource, encoderSource } from "@protobuf-ts-codecs/utf8/internal";
import { LENGTH_DELIMITED } from "@protobuf-ts-codecs/wire";
import { inWritingOrder, longTypeOfValues } from "./ask-generated-code.ts";
import { LAST_WITH_LENGTH, LIST, MAX_INDEXED_TAG, MESSAGE, ONEOF, PACKED, STRING } from "./constants.ts";
import { fieldEntry, isLong, valueEntry, wireTypeOf } from "./entry.ts";
import { giveUp } from "./give-up.ts";
import { type Entry, type Message, Table, type Type } from "./layout.ts";
import { judge, type Verdict } from "./verdict.ts";

/** Which fields have codecs of their own. The tables under one of these are shared by all types that lead to them. */
export interface FieldCodecFinder {
  codecOf(type: Type, field: FieldInfo): object | undefined;
  /** For the message that the field holds. */
  within(type: Type, field: FieldInfo): FieldCodecFinder;
}

const NO_FIELDS: FieldCodecFinder = { codecOf: () => undefined, within: () => NO_FIELDS };

function never(): boolean {
  return false;
}

class TypeTable extends Table {
  readonly type: Type | undefined;
  readonly hasFieldCodecs: boolean;
  creator: { create(): Message } = this;
  private isUsable = false;
  private isReadingUnchanged: () => boolean = never;
  private isWritingUnchanged: () => boolean = never;
  private readonly finder: FieldCodecFinder;

  constructor(type: Type | undefined, finder: FieldCodecFinder) {
    super();
    this.type = type;
    this.finder = finder;
    this.hasFieldCodecs = finder !== NO_FIELDS;
  }

  check(): boolean {
    return this.isReadingUnchanged() && this.isWritingUnchanged() ? this.isUsable : this.reconsider();
  }

  canRead(): boolean {
    return (this.isUsable && this.isReadingUnchanged()) || this.check();
  }

  canWrite(): boolean {
    return (this.isUsable && this.isWritingUnchanged()) || this.check();
  }

  /** For code for size: a message that has yet to get its defaults. */
  create(): Message {
    return Object.create((this.type as Type).messagePrototype as object);
  }

  private reconsider(): boolean {
    const type = this.type;
    if (!type) return true;
    let verdict: Verdict | undefined;
    this.isUsable = false;
    this.isReadingUnchanged = never;
    try {
      verdict = judge(type);
      this.reason = verdict.reason || "";
      if (verdict.goal) this.build(type, verdict);
      this.isUsable = verdict.goal !== undefined;
    } catch (error) {
      this.reason = `${type.typeName} has a field that no table can hold`;
      // Any other error may pass, such as a full stack or an import that is still loading.
      if (error !== giveUp) return false;
    }
    this.isReadingUnchanged = verdict?.isReadingUnchanged || never;
    this.isWritingUnchanged = verdict?.isWritingUnchanged || never;
    return this.isUsable;
  }

  private build(type: Type, { goal, isOfOurRuntime = false }: Verdict): void {
    this.isForSize = goal === "size";
    this.isOfOurRuntime = isOfOurRuntime;
    this.creator = this.isForSize ? this : type;
    const defaults = this.isForSize ? Object.entries(type.create()) : [];
    this.defaults = defaults.flatMap(([name, value]) => [name, makerOf(value)]);
    this.defaultsEnd = this.defaults.length;
    const places = new Map(defaults.map(([name], index) => [name, index]));
    const declared = type.fields.map((field) => this.entryOf(type, field));
    for (const entry of declared) entry.defaultAt = 2 * (places.get(entry.property) ?? places.size);
    const byNumber = [...declared].sort((a, b) => a.tag - b.tag);
    this.fill(this.isForSize ? byNumber : inWritingOrder(type, declared, byNumber));
  }

  private entryOf(type: Type, field: FieldInfo): Entry {
    const { finder } = this;
    const codec = finder.codecOf(type, field);
    const own = { decoder: codec && decoderSource(codec)?.(), encoder: codec && encoderSource(codec)?.() };
    const values = field.kind === "map" ? field.V : field;
    const inner = values.kind === "message" ? tableOf(values.T(), finder.within(type, field)) : undefined;
    if (field.kind !== "map") return fieldEntry(field, own, inner);
    const value = valueEntry(2, "value", values, own, inner);
    if (!this.isForSize && isLong(value.kind) && value.longType === LongType.STRING)
      value.longType = longTypeOfValues(type, field);
    const pair = new TypeTable(undefined, finder);
    pair.fill([valueEntry(1, "key", { kind: "scalar", T: field.K }, own), value]);
    pair.isTextPair = pair.entries.every(({ kind }) => kind === STRING);
    return fieldEntry(field, own, pair);
  }

  private fill(entries: Entry[]): void {
    this.isFilled = false;
    this.entries = entries;
    this.textEntries = entries.filter(({ kind }) => kind <= MESSAGE);
    this.fieldNumbers = new Set(entries.map(({ tag }) => tag >>> 3));
    if (this.fieldNumbers.size < entries.length) giveUp();
    const forms = entries.flatMap(formsOnTheWire);
    this.byHighTag = new Map(forms.map((entry) => [entry.tag, entry]));
    const length = forms.reduce((most, { tag }) => (tag > MAX_INDEXED_TAG ? most : Math.max(most, tag + 1)), 0x80);
    this.byTag = new Array(length).fill(undefined).map((_, tag) => this.byHighTag.get(tag));
    this.isFilled = true;
  }
}

/** A reader takes a list of numbers packed or not, however it is declared. */
function formsOnTheWire(entry: Entry): Entry[] {
  if (entry.cardinality <= ONEOF || entry.kind <= LAST_WITH_LENGTH) return [entry];
  const base = entry.tag - (entry.tag % 8);
  return [
    { ...entry, cardinality: LIST, tag: base + wireTypeOf(entry.kind) },
    { ...entry, cardinality: PACKED, tag: base + LENGTH_DELIMITED },
  ];
}

/** No two messages may share a default that is an object. */
function makerOf(value: unknown): unknown {
  if (typeof value !== "object") return value;
  if (Array.isArray(value)) return () => [];
  if (ArrayBuffer.isView(value)) return () => new Uint8Array(0);
  return "oneofKind" in (value as object) ? () => ({ oneofKind: undefined }) : () => ({});
}

let tablesByFinder: WeakMap<FieldCodecFinder, WeakMap<Type, Table>> | undefined;

/** A type that reaches no `fields` needs no finder. */
export function tableOf(type: Type, finder = NO_FIELDS): Table {
  tablesByFinder ||= new WeakMap();
  const tables = tablesByFinder.get(finder) || new WeakMap();
  const table = tables.get(type) || new TypeTable(type, finder);
  tablesByFinder.set(finder, tables.set(type, table));
  return table;
}

/** Why the first table among those that `root` leads to can't stand in for its type. */
export function firstRefusal(root: Table): string | undefined {
  let reason: string | undefined;
  // A Set's loop also visits what is added during it.
  new Set([root]).forEach((table, _, tables) => {
    if (!table.check()) reason ??= table.reason;
    else for (const { inner } of table.entries) if (inner) tables.add(inner);
  });
  return reason;
}

let call = 0;

/** Starts a call, in which each nested type is checked once. */
export function nextCall(): number {
  call = (call + 1) & 0x3fffffff || 1;
  return call;
}

export function checkOnce(table: Table, isWriting: boolean): void {
  if (!(isWriting ? table.canWrite() : table.canRead())) giveUp();
  table.checkedIn = call;
}
