/** The bytes of all the byte arrays that `run` allocates, whether or not it touches or keeps them. */
export function countAllocations(run: () => void): number {
  const Original = Uint8Array;
  const { slice } = Original.prototype;
  let bytes = 0;
  globalThis.Uint8Array = new Proxy(Original, {
    construct(target, args) {
      const array: Uint8Array = Reflect.construct(target, args);
      // A view of a buffer that exists costs nothing.
      if (array.buffer !== args[0]) bytes += array.length;
      return array;
    },
  });
  Original.prototype.slice = function (this: Uint8Array, start?: number, end?: number) {
    const copy = slice.call(this, start, end);
    bytes += copy.length;
    return copy;
  };
  try {
    run();
  } finally {
    globalThis.Uint8Array = Original;
    Reflect.deleteProperty(Original.prototype, "slice");
  }
  return bytes;
}
