/** Ends a table's attempt, and the call starts again in the generated code. No caller sees what is thrown. */
export function giveUp(): never {
  throw giveUp;
}
