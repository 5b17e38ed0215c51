// V8 compiles a regular expression on its first run and its second, and Node 20 and 22 abort if the stack is nearly full
// then, as a sender can arrange. So a read or a write runs one only on Hermes, or after creating a codec has run it often.
import { engineName } from "./host.ts";

const ANYTHING = /^/;

let isHermes: boolean | undefined;

export function allowsPatterns(): boolean {
  isHermes ??= engineName() === "hermes";
  return isHermes;
}

/** `pattern.test(text)`, after which the engine lets go of the text, which a match would leave in `RegExp.input`. */
export function matches(pattern: RegExp, text: string): boolean {
  return pattern.test(text) && ANYTHING.test("");
}
