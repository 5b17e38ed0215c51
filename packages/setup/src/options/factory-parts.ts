// The codec behind a reader's or a writer's factory, if that is ours.
import { type FactoryParts, offer, offeredBy } from "@protobuf-ts-codecs/utf8/internal";
import { defaultDecoder, defaultEncoder, defaultReaderFactory, defaultWriterFactory } from "./binary-options.ts";

export function partsOf(factory: unknown): FactoryParts {
  if (factory === defaultReaderFactory) return { decoder: defaultDecoder };
  if (factory === defaultWriterFactory) return { encoder: defaultEncoder };
  return offeredBy(factory, "factory") || {};
}

/** For the other build, which doesn't know these two by sight. It is done apart, so that `binaryOptions` carries none of it. */
export function offerDefaultFactories(): void {
  for (const factory of [defaultReaderFactory, defaultWriterFactory]) offer(factory, "factory", partsOf(factory));
}
