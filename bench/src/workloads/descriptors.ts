import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { includeDirectory, protoc } from "@protobuf-ts-codecs/codegen";

const WELL_KNOWN_TYPES = "any api descriptor duration empty field_mask source_context struct timestamp type wrappers";

/** protoc's descriptor set of the well-known types, with their comments. */
export function descriptorSet(): Uint8Array {
  const directory = mkdtempSync(join(tmpdir(), "descriptors-"));
  const out = join(directory, "set.bin");
  try {
    const files = WELL_KNOWN_TYPES.split(" ").map((name) => `google/protobuf/${name}.proto`);
    protoc([`--proto_path=${includeDirectory}`, "--include_source_info", `--descriptor_set_out=${out}`, ...files]);
    return readFileSync(out);
  } finally {
    rmSync(directory, { recursive: true });
  }
}
