// What apps do to their types and to the runtime. Each shape gets `see`, which notes a call that the app would notice.

const METHODS = ["fromBinary", "toBinary", "create", "internalBinaryRead", "internalBinaryWrite"];

/** Takes `n` as a string too, as code for a schema that has changed does. */
function withOwnReader(Simple, see) {
  Simple.internalBinaryRead = function (reader, length, _options, target) {
    see("the leaf's reader", this === Simple);
    const message = target ?? this.create();
    for (const end = reader.pos + length; reader.pos < end; ) {
      const [fieldNumber, wireType] = reader.tag();
      if (fieldNumber === 1) message.s = reader.string();
      else message.n = wireType === 2 ? Number(reader.string()) : reader.int32();
    }
    return message;
  };
}

/** Its `n` is no protobuf: the tag promises a varint, and four bytes follow. */
function withOwnWriter(Simple, see) {
  Simple.internalBinaryWrite = function ({ s }, writer) {
    see("the leaf's writer", this === Simple);
    return writer.tag(2, 0).fixed32(7).tag(1, 2).string(s);
  };
}

/** Its `n` travels as a payload, with a reader and a writer of its own. That string has the number of `s`. */
function writtenByHand(Simple, see, { MessageType }) {
  class ByHand extends MessageType {
    create(_value) {
      return { s: "", n: 0 };
    }
    internalBinaryRead(reader, length, options, _target) {
      const message = this.create();
      for (const end = reader.pos + length; reader.pos < end; ) {
        if (reader.tag()[0] === 1) message.s = reader.string();
        else {
          const payload = options.readerFactory(reader.bytes());
          message.n = payload.tag() && payload.string();
        }
      }
      return message;
    }
    internalBinaryWrite({ s }, writer, options) {
      see("written by hand");
      const payload = options.writerFactory().tag(1, 2).string(`p${s}`);
      return writer.tag(2, 2).bytes(payload.finish()).tag(1, 2).string(s);
    }
  }
  Object.setPrototypeOf(Simple, ByHand.prototype);
}

export const LEAVES = {
  "as generated": () => {},
  "with a reader of its own": withOwnReader,
  "with a writer of its own": withOwnWriter,
  "written by hand, with a payload": writtenByHand,
  frozen: (Simple) => Object.freeze(Simple),
};

/** Each returns what the app calls. */
export const ROOTS = {
  "as generated": (Strings) => Strings,
  frozen: (Strings) => Object.freeze(Strings),
  "frozen with its class": (Strings) => Object.freeze(Object.getPrototypeOf(Strings)) && Object.freeze(Strings),
  "behind a Proxy": (Strings, see) =>
    new Proxy(Strings, {
      get(target, key, receiver) {
        const value = Reflect.get(target, key, receiver);
        if (!METHODS.includes(key)) return value;
        return function (...args) {
          see("through the Proxy", key);
          return value.apply(this, args);
        };
      },
    }),
  "inherited from": (Strings) => Object.create(Strings),
  "a subclass": (Strings, see) =>
    new (class extends Strings.constructor {
      fromBinary(bytes, options) {
        see("the subclass reads");
        return super.fromBinary(bytes, options);
      }
      toBinary(message, options) {
        see("the subclass writes");
        return super.toBinary(message, options);
      }
    })(),
  "with a reader and a writer of its own"(Strings, see) {
    for (const key of ["internalBinaryRead", "internalBinaryWrite"])
      wrap(Strings, key, "a function", "passes it on", see);
    return Strings;
  },
};

const like = ({ name, length }, wrapper) =>
  Object.defineProperties(wrapper, { name: { value: name }, length: { value: length } });

/** Ways to write a wrapper. `run` gets its `this` and its arguments. */
export const STYLES = {
  "a function": (run) =>
    function (...args) {
      return run(this, args);
    },
  "a spy": (run, original) => Object.assign(like(original, STYLES["a function"](run)), { mock: {} }),
  "a function with the original's name and length": (run, original) => like(original, STYLES["a function"](run)),
  "a method with them": (run, original) =>
    like(
      original,
      {
        method(...args) {
          return run(this, args);
        },
      }.method,
    ),
  "a Proxy": (run, original) => new Proxy(original, { apply: (_, self, args) => run(self, args) }),
};

const isWire = ArrayBuffer.isView;

/** What a wrapper on `fromBinary` and `toBinary` does. */
export const DEEDS = {
  "passes it on": (original, self, args) => original.apply(self, args),
  "calls twice": (original, self, args) => original.apply(self, args) && original.apply(self, args),
  "drops its options": (original, self, [subject]) => original.call(self, subject),
  "changes the bytes or the message": (original, self, [subject, ...rest]) =>
    original.call(
      self,
      isWire(subject) ? Uint8Array.of(...subject, 0x0a, 1, 0x72) : { ...subject, list: ["l*"] },
      ...rest,
    ),
  "swaps a method for the call"(original, self, args, see) {
    const key = isWire(args[0]) ? "internalBinaryRead" : "internalBinaryWrite";
    const restore = wrap(self, key, "a function", "passes it on", see);
    try {
      return original.apply(self, args);
    } finally {
      restore();
    }
  },
  "chooses a factory": (original, self, [subject, options], _, { ownOptions }) =>
    original.call(self, subject, { ...options, ...ownOptions }),
  "turns to another type": (original, _, args, __, { Twin }) => original.apply(Twin, args),
  "puts a length in front"(_, self, [subject, given], __, { runtime }) {
    const options = (isWire(subject) ? runtime.binaryReadOptions : runtime.binaryWriteOptions)(given);
    if (!isWire(subject))
      return self.internalBinaryWrite(subject, options.writerFactory().fork(), options).join().finish();
    const reader = options.readerFactory(subject);
    return self.internalBinaryRead(reader, reader.uint32(), options);
  },
};

/** Returns what takes the wrapper off. A frozen holder takes none. */
export function wrap(holder, key, style, deed, see, world = {}) {
  const [original, own] = [holder[key], Object.getOwnPropertyDescriptor(holder, key)];
  const run = (self, args) => {
    see(key, self.typeName, world.countsArguments && args.length);
    return DEEDS[deed](original, self, args, see, world);
  };
  Reflect.set(holder, key, STYLES[style](run, original));
  return () => (own ? Reflect.defineProperty(holder, key, own) : Reflect.deleteProperty(holder, key));
}

/** Each function that generated code reaches, as a key and an object that it is looked up on. */
export function innerFunctions({ Strings, Simple }, runtime) {
  const { MessageType, ReflectionBinaryReader, ReflectionBinaryWriter, UnknownFieldHandler } = runtime;
  const each = (holders, keys) => holders.flatMap((holder) => keys.map((key) => [holder, key]));
  const withClass = (type) => [type, Object.getPrototypeOf(type)];
  const reflection = (key, { prototype }) =>
    each([Strings[key], Simple[key], prototype], Object.getOwnPropertyNames(prototype).slice(1));
  return [
    each([...withClass(Strings), ...withClass(Simple), MessageType.prototype], METHODS.slice(2)),
    each(withClass(Strings), [Strings.binaryReadMap6 ? "binaryReadMap6" : "create"]),
    each([UnknownFieldHandler], ["onRead", "onWrite"]),
    [...reflection("refBinReader", ReflectionBinaryReader), ...reflection("refBinWriter", ReflectionBinaryWriter)],
  ];
}

function refused() {
  throw new Error("The sandbox forbids this");
}

/** What stands in for `Math.random`. */
export const HOSTS = { "as it is": Math.random, lacking: undefined, forbidding: refused };
