import { parseArgs } from "node:util";

/** The workspace's folders that a command line needs installed, with what each brings. */
export function neededPackages(args: string[]): Record<string, string> {
  const options = { engine: { type: "string", multiple: true } } as const;
  const { values } = parseArgs({ args, options, strict: false, allowPositionals: true });
  const has = (...flags: string[]): boolean => flags.some((flag) => flag in values);
  const chosen = String(values.engine ?? "");
  const runsAll = !has("engine", "proto", "page", "script", "render", "help", "h");
  return {
    codegen: "buf and the code generators",
    ...((runsAll || /\b(hermes(?!-)|bun|deno|workerd)/.test(chosen)) && {
      "engines/binaries": "the engines from npm, about 1 GB",
    }),
    ...((runsAll || /hermes|chromium|firefox|webkit/.test(chosen)) && {
      "engines/drivers": "Metro and the browsers' drivers",
    }),
    ...(has("page", "save", "render") && { "bench/charts": "the charts" }),
  };
}
