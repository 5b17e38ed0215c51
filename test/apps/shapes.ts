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

function passingOn(holder, keys, see) {
  for (const key of keys) {
    const original = holder[key];
    holder[key] = function (...args) {
      see(key, this.typeName);
      return original.apply(this, args);
    };
  }
}

export const LEAVES = {
  "as generated": () => {},
  "with a reader of its own": withOwnReader,
  "with a writer of its own": withOwnWriter,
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
    passingOn(Strings, ["internalBinaryRead", "internalBinaryWrite"], see);
    return Strings;
  },
};

function wrapping(run) {
  return ({ MessageType: { prototype } }, see) => {
    for (const key of ["fromBinary", "toBinary"]) {
      const original = prototype[key];
      prototype[key] = function (...args) {
        see(key, this.typeName);
        return run(original, this, args);
      };
    }
  };
}

/** What is put around `fromBinary` and `toBinary`. */
export const WRAPPERS = {
  nothing: () => {},
  "a wrapper": wrapping((original, self, args) => original.apply(self, args)),
  "one that calls twice": wrapping((original, self, args) => original.apply(self, args) && original.apply(self, args)),
  "one that drops its options": wrapping((original, self, [subject]) => original.call(self, subject)),
  "a spy"(runtime, see) {
    WRAPPERS["a wrapper"](runtime, see);
    for (const name of ["fromBinary", "toBinary"])
      Object.defineProperties(runtime.MessageType.prototype[name], {
        name: { value: name },
        length: { value: 2 },
        mock: { value: {} },
      });
  },
  "a Proxy"({ MessageType: { prototype } }, see) {
    for (const key of ["fromBinary", "toBinary"]) {
      const apply = (original, self, args) => see(key, self.typeName) && original.apply(self, args);
      prototype[key] = new Proxy(prototype[key], { apply });
    }
  },
  "methods that frame the message"({ MessageType: { prototype }, binaryReadOptions, binaryWriteOptions }) {
    prototype.fromBinary = function readFramed(bytes, given) {
      const options = binaryReadOptions(given);
      const reader = options.readerFactory(bytes);
      return this.internalBinaryRead(reader, reader.uint32(), options);
    };
    prototype.toBinary = function writeFramed(message, given) {
      const options = binaryWriteOptions(given);
      return this.internalBinaryWrite(message, options.writerFactory().fork(), options).join().finish();
    };
  },
};

function refused() {
  throw new Error("The sandbox forbids this");
}

/** What stands in for `WeakRef` and for `Math.random`. */
export const HOSTS = { "as it is": undefined, lacking: { standIn: undefined }, forbidding: { standIn: refused } };
