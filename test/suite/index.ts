import "./policies.ts";
import "./reading.ts";
import "./writing.ts";
import "./positions.ts";
import "./paths.ts";
import "./field-codecs.ts";
import "./legacy-text.ts";
import "./before-sending.ts";
import "./pooled.ts";
import "./any.ts";
import "./known-types.ts";
import "./installed.ts";
import "./bad-text-in-tables.ts";
import "./odd-input.ts";
import "./long-text.ts";
import "./sequences.ts";

export { checks, Skip } from "./harness.ts";
