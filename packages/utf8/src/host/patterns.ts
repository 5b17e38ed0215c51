// A read or a write runs regular expressions on Hermes alone, where they are many times as fast as a loop. V8 compiles
// one as it runs it, and in Node 20 and 22 ends the process if the stack is nearly full then, as a sender can arrange.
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
