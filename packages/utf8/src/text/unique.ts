/** Each value once. The library calls no `Array.from`: those of Prototype.js and MooTools take no Set and no function. */
export function unique<Value>(values: Value[]): Value[] {
  return values.filter((value, index) => values.indexOf(value) === index);
}
