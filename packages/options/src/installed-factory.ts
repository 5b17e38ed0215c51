// What is behind a reader's or a writer's factory, if it is ours or a bound type's.
import type { CustomCodec } from "@protobuf-ts-codecs/utf8";
import { attempt, type Decoder, type Encoder, offer, offeredBy } from "@protobuf-ts-codecs/utf8/internal";
import type { CopyOut } from "@protobuf-ts-codecs/writer/internal";
import { defaultDecoder, defaultEncoder, defaultReaderFactory, defaultWriterFactory } from "./binary-options.ts";
import type { BoundFactory } from "./typed-call.ts";

export interface Factory {
  factory: unknown;
  /** Set for a bound type's. The rest is then of the factory that its options name. */
  bound: BoundFactory | undefined;
  decoder: (() => Decoder) | undefined;
  encoder: (() => Encoder) | undefined;
  copyOut: CopyOut | undefined;
  /** Undefined for the default factories too. */
  codec: CustomCodec | undefined;
}

function partsOf(factory: unknown): Partial<Factory> {
  if (factory === defaultReaderFactory) return { decoder: defaultDecoder };
  if (factory === defaultWriterFactory) return { encoder: defaultEncoder };
  return offeredBy<Partial<Factory>>(factory) || {};
}

export function behind(factory: unknown): Factory {
  const { bound } = partsOf(factory);
  const { decoder, encoder, copyOut, codec } = partsOf(bound ? bound.inner : factory);
  return { factory, bound, decoder, encoder, copyOut, codec };
}

/**
 * For the other build's methods, which don't know these factories by sight. It is done here so that an app
 * which only passes `binaryOptions` carries none of it. Frozen ones take no offer, and lose only that build's tables.
 */
export function offerDefaultFactories(): void {
  for (const factory of [defaultReaderFactory, defaultWriterFactory]) attempt(() => offer(factory, partsOf(factory)));
}
