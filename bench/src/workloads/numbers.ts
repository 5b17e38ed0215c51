// Numbers of every size, made by a formula.
import { ScalarLists } from "@protobuf-ts-codecs/codegen/bench/scalars.ts";
import { Series } from "@protobuf-ts-codecs/codegen/bench/text.ts";

const SAMPLES = 200;
const VALUES = 600;

export const SCALAR_TYPES: string[] =
  "double float int32 uint32 sint32 fixed32 sfixed32 int64 uint64 sint64 fixed64 sfixed64 bool".split(" ");

/** Never zero. Its size takes turns, from one bit up to `bits`. */
function whole(index: number, bits: number): number {
  return Math.ceil(2 ** ((index * 7) % bits) * (1 + Math.abs(Math.sin(index)) * 0.9));
}

function list<Value>(length: number, valueAt: (index: number) => Value): Value[] {
  return Array.from({ length }, (_, index) => valueAt(index));
}

export function series(): Series {
  const samples = list(SAMPLES, (at) => ({
    speed: Math.fround(Math.sin(at + 1) * 40),
    time: 1.7e9 + at / 7,
    count: whole(at, 31),
    change: -whole(at, 16),
    stamp: BigInt(1.7e12 + at * 997),
    levels: list(8, (index) => Math.fround(Math.cos(at + index))),
    points: list(6, (index) => Math.sin(at * index + 1) * 180),
    steps: list(8, (index) => whole(at + index, 30)),
    totals: list(4, (index) => BigInt(whole(at + index, 50))),
  }));
  return Series.create({ samples });
}

function scalarAt(type: string, index: number): unknown {
  if (type === "bool") return index % 3 > 0;
  if (type === "double" || type === "float") return Math.fround(Math.sin(index) * 1000);
  const sign = /^(int|s)/.test(type) && index % 4 === 3 ? -1 : 1;
  return type.endsWith("64") ? BigInt(sign * whole(index, 60)) : sign * whole(index, 30);
}

export function scalarList(type: string, form: "packed" | "single"): ScalarLists {
  const lists = { [form + type[0].toUpperCase() + type.slice(1)]: list(VALUES, (index) => scalarAt(type, index)) };
  return ScalarLists.create(form === "packed" ? lists : { single: lists });
}
