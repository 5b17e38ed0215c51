// Rewrites codegen/generated, and the React Native example's own copy, from protos/.
import { readdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { generateTypeScript, includeDirectory, protosDirectory, wellKnownFile } from "./compiler.ts";
import { generatePeers } from "./peers.ts";

const generated = fileURLToPath(new URL("../generated", import.meta.url));

function generate(folder: string, outName: string, parameters: string[], extraFiles: string[] = []): void {
  const directory = join(protosDirectory, folder);
  generateTypeScript({
    files: [
      ...readdirSync(directory)
        .sort()
        .map((name) => join(directory, name)),
      ...extraFiles,
    ],
    importPaths: [directory, includeDirectory],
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
generate("bench", "bench", ["optimize_speed"], [wellKnownFile("descriptor")]);
generate("bench", "bench-size", ["force_optimize_code_size"], [wellKnownFile("descriptor")]);
generateTypeScript({
  files: [join(protosDirectory, "service/chat.proto")],
  importPaths: [join(protosDirectory, "service")],
  outDirectory: join(generated, "../../examples/react-native/generated"),
  parameters: ["force_disable_services"],
});
generatePeers(join(generated, "peers"));
