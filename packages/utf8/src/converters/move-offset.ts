import { engineName } from "../host/host.ts";
import { reword, setMessage, type Utf8Error } from "../rules/utf8-error.ts";

/** Makes an error's offset count from `distance` bytes earlier. */
export function moveOffset(error: Utf8Error, distance: number): void {
  const { offset, message } = error;
  const moved = message.replace(`at offset ${offset}`, `at offset ${offset + distance}`);
  Reflect.set(error, "offset", offset + distance);
  // Node puts the message into the stack when that is first read. Reading it here, as deep as a sender nests, would run
  // the patterns of its source maps: see `patterns.ts`.
  if (engineName().startsWith("node")) setMessage(error, moved);
  else reword(error, moved);
}
