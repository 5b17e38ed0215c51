// What the command line asks for, checked.
import { delimiter, resolve } from "node:path";
import { parseArgs } from "node:util";
import { type Engine, engineById, engines } from "@protobuf-ts-codecs/engines";
import { ALL_PARTS } from "./matrix.ts";
import { FORMATS } from "./own/formats.ts";
import type { OwnMessages } from "./own/own-messages.ts";
import { POLICIES } from "./rule/names.ts";
import { WORKLOADS } from "./workloads/index.ts";

export const USAGE = `npm run bench -- ...

  [--engine a,b] [--workload a,b]        the matrix, or a part of it
  --against REF [--engine] [--workload]  the working tree beside another commit
  --page out.html, --script out.js       the benchmark for a browser, or for a React Native app
  --proto app.proto --type pkg.Message [-I dir]... [--format F] [--invalid POLICY] sample...
                                         your own messages: here, or with --engine, --page or --script
  --save                                 the whole matrix, saved and rendered into the docs
  --growth [--save]                      time and memory on huge inputs
  --render                               the docs again, from the saved results

Engines: ${engines.map(({ id }) => id).join(", ")}
Workloads: ${ALL_PARTS.join(", ")}
Formats: ${FORMATS.join(", ")}`;

export interface Request {
  engines?: Engine[];
  workloads?: string[];
  own?: OwnMessages;
  against?: string;
  page?: string;
  script?: string;
  growth?: boolean;
  save?: boolean;
  render?: boolean;
  help?: boolean;
}

/** Each flag, and those that make no sense with it. */
const CONFLICTS: Record<string, string[]> = {
  growth: ["engine", "workload", "against", "page", "script", "proto"],
  proto: ["save", "workload", "against"],
  against: ["save", "page", "script"],
  page: ["save", "engine"],
  script: ["save", "engine"],
};

function oneOf<Name extends string>(kind: string, known: Name[], name: string): Name {
  if (!known.includes(name as Name)) throw new Error(`Unknown ${kind} "${name}". Choose from: ${known.join(", ")}.`);
  return name as Name;
}

export function parseCommandLine(args: string[]): Request {
  const [text, list, flag] = [{ type: "string" }, { type: "string", multiple: true }, { type: "boolean" }] as const;
  const { values, positionals } = parseArgs({
    args,
    allowPositionals: true,
    options: {
      engine: list,
      workload: list,
      against: text,
      page: text,
      script: text,
      proto: text,
      type: text,
      "proto-path": { ...list, short: "I" },
      proto_path: list,
      format: text,
      invalid: text,
      growth: flag,
      save: flag,
      render: flag,
      help: { ...flag, short: "h" },
    },
  });
  if (values.help) return { help: true };
  for (const [name, others] of Object.entries(CONFLICTS)) {
    const other = name in values && others.find((each) => each in values);
    if (other) throw new Error(`--${name} takes no --${other}.`);
  }
  // Package managers run scripts from the root, and keep the user's folder in INIT_CWD.
  const workingDirectory = resolve(process.env.INIT_CWD ?? ".");
  const userPath = (path: string): string => resolve(workingDirectory, path);
  const { proto, type, format, invalid } = values;
  // protoc also takes `-I=dir`, and several folders in one value.
  const importPaths = [...(values["proto-path"] ?? []), ...(values.proto_path ?? [])]
    .flatMap((value) => value.replace(/^=/, "").split(delimiter))
    .map(userPath);

  let own: OwnMessages | undefined;
  if (proto || type || format || invalid || importPaths.length > 0 || positionals.length > 0) {
    if (!proto || !type || positionals.length === 0)
      throw new Error(`Your own messages need --proto, --type and a sample.\n\n${USAGE}`);
    const policy = invalid === undefined ? undefined : oneOf("policy", POLICIES, invalid);
    own = {
      proto,
      workingDirectory,
      importPaths,
      typeName: type,
      samples: positionals.map(userPath),
      format,
      invalid: policy,
    };
  }
  const split = (lists: string[] | undefined): string[] | undefined => lists?.flatMap((value) => value.split(","));
  const workloads = values.page || values.script ? WORKLOADS : ALL_PARTS;
  return {
    ...values,
    own,
    engines: split(values.engine)?.map(engineById),
    workloads: split(values.workload)?.map((name) => oneOf("workload", workloads, name)),
    page: values.page && userPath(values.page),
    script: values.script && userPath(values.script),
  };
}
