// Rewrites codegen/generated, and the React Native example's own copy, from protos/.
import { readdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { generatePeers } from "./peers.ts";
import { generateTypeScript, protosDirectory } from "./protoc.ts";

const generated = fileURLToPath(new URL("../generated", import.meta.url));

function generate(folder: string, outName: string, parameters: string[], extraFiles: string[] = []): void {
  const directory = join(protosDirectory, folder);
  generateTypeScript({
    files: [...readdirSync(directory).sort(), ...extraFiles],
    importPaths: [directory],
    outDirectory: join(generated, outName),
    parameters,
  });
}

rmSync(generated, { recursive: true, force: true });
for (const goal of ["speed", "code_size"]) {
  for (const longType of ["bigint", "string", "number"]) {
    const outName = `${goal === "speed" ? "speed" : "size"}-${longType}`;
    generate("fixtures", outName, [`force_optimize_${goal}`, `long_type_${longType}`]);
  }
}
generate("service", "service", ["client_generic", "server_generic"]);
generate("service", "service-grpc-js", ["client_grpc1", "server_grpc1"]);
generate("bench", "bench", ["optimize_speed"], ["google/protobuf/descriptor.proto"]);
generate("bench", "bench-size", ["force_optimize_code_size"], ["google/protobuf/descriptor.proto"]);
generateTypeScript({
  files: ["chat.proto"],
  importPaths: [join(protosDirectory, "service")],
  outDirectory: join(generated, "../../examples/react-native/generated"),
  parameters: ["force_disable_services"],
});
generatePeers(join(generated, "peers"));
