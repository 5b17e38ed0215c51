import { compile, includeDirectory, wellKnownFile } from "@protobuf-ts-codecs/codegen";

const WELL_KNOWN_TYPES = "any api descriptor duration empty field_mask source_context struct timestamp type wrappers";

/** The descriptor set of the well-known types, with their comments. */
export function descriptorSet(): Uint8Array {
  const sources = { files: WELL_KNOWN_TYPES.split(" ").map(wellKnownFile), importPaths: [includeDirectory] };
  return compile(sources, ["--include_source_info", "--descriptor_set_out=-"]);
}
