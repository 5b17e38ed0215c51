import "./policies.ts";
import "./reading.ts";
import "./writing.ts";
import "./positions.ts";
import "./any.ts";
import "./sequences.ts";

export { checks, Skip } from "./harness.ts";
