// What is known of a reader's or a writer's factory, if it is ours or a bound type's.
import { type FactoryParts, offer, offeredBy } from "@protobuf-ts-codecs/utf8/internal";
import type { BoundFactory } from "../bind/typed-call.ts";
import {
  defaultDecoder,
  defaultEncoder,
  defaultReaderFactory,
  defaultWriterFactory,
} from "../options/binary-options.ts";
import { BOUND_FACTORY, linked } from "../options/hidden-links.ts";

export interface FactoryFacts extends FactoryParts {
  factory: unknown;
  /** Set for a bound type's. The rest is then of the factory that its options name. */
  bound: BoundFactory | undefined;
}

function partsOf(factory: unknown): FactoryParts {
  if (factory === defaultReaderFactory) return { decoder: defaultDecoder };
  if (factory === defaultWriterFactory) return { encoder: defaultEncoder };
  return offeredBy(factory, "factory") || {};
}

export function factsAbout(factory: unknown): FactoryFacts {
  const bound = linked(factory, BOUND_FACTORY) as BoundFactory | undefined;
  const { decoder, encoder, copyOut, codec } = partsOf(bound ? bound.inner : factory);
  return { factory, bound, decoder, encoder, copyOut, codec };
}

/**
 * For the other build's methods, which don't know these factories by sight. It is done here so that an app
 * which only passes `binaryOptions` carries none of it. Frozen ones take no offer, and lose only that build's tables.
 */
export function offerDefaultFactories(): void {
  for (const factory of [defaultReaderFactory, defaultWriterFactory]) offer(factory, "factory", partsOf(factory));
}
