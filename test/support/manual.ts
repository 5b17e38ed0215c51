// The manual's code, as tests run it. Blocks in `js` are files of an app, and the tests that build those apps run them.
import { join } from "node:path";
import { transformSync } from "esbuild";
import { manualIn } from "./links.ts";
import { codeBlocks, root } from "./project.ts";

export const pages = [...manualIn(root), "examples/README.md"];

/** Each block in `ts`, after a name for it. */
export const blocks = pages.flatMap((page) =>
  codeBlocks(page, "ts").map((code, index) => [`${page} ${index + 1}`, code]),
);

/** A line that ends in `// => value` or `// throws "message"` becomes a call to `claims` or to `claimsError`. */
export function withClaims(code) {
  return code
    .replace(/^(.+); \/\/ => (.+)$/gm, "claims($1, $2);")
    .replace(/^(.+); \/\/ throws (".+")$/gm, "claimsError(() => $1, $2);");
}

/** The code as JavaScript, with `./generated` pointed at the committed code. */
export function forBundle(code) {
  const located = code.replaceAll('"./generated/', `"${join(root, "codegen/generated/service")}/`);
  return transformSync(located, { loader: "ts", tsconfigRaw: { compilerOptions: { verbatimModuleSyntax: true } } })
    .code;
}

/** The block that holds `words`, ready to bundle, less any line that throws. */
export function blockWith(words) {
  const [, code] = blocks.find(([, text]) => text.includes(words));
  return forBundle(code.replace(/^.* \/\/ throws .*/m, ""));
}

export const IMPORT_ANY = `import { Any } from ${JSON.stringify(join(root, "codegen/generated/speed-bigint/google/protobuf/any.ts"))};`;
