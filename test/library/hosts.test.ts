// Missing, polyfilled and broken host APIs, and each engine's route through the code. Real engines are in engines/.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { runInNewContext } from "node:vm";
import { bundleSource } from "@protobuf-ts-codecs/engines";
import { bufferCodec, pureJsCodec, recommendedCodec, textDecoderCodec } from "protobuf-ts-codecs";
import { describe, expect, test } from "vitest";
import { outcome } from "../suite/harness.ts";
import { SIGNS, withGlobals } from "../support/hosts.ts";
import { root } from "../support/project.ts";
import { POLICIES, referenceDecode, referenceEncode } from "../support/reference.ts";
import { BAD_SEQUENCES, GOOD_TEXTS, LONE_SURROGATES } from "../support/samples.ts";
import { concat, hex, utf8 } from "../support/wire.ts";

const require = createRequire(import.meta.url);
const { TextDecoder: NodeDecoder, TextEncoder: NodeEncoder, Buffer: NodeBuffer } = globalThis;
const nothing = { TextDecoder: undefined, TextEncoder: undefined, Buffer: undefined, process: undefined };
const pointsToRecommended = /needs .* missing or broken here\. recommendedCodec\(\) works everywhere/;

// A bound class prints as native code.
const native = (api) => api.bind();

/** Creates the codec on the pretend host, checks it under every policy, and returns its name. */
function nameIfExact(host, factory = recommendedCodec) {
  const paddings = ["", "a".repeat(30), "я".repeat(60), "a".repeat(900), "語".repeat(1500)];
  for (const invalid of POLICIES) {
    const codec = withGlobals(host, () => factory({ invalid }));
    for (const padding of paddings) {
      for (const start of [...GOOD_TEXTS.map(utf8), ...BAD_SEQUENCES.map(({ bytes }) => bytes)]) {
        const bytes = concat(start, utf8(padding));
        expect(outcome(() => codec.decode(bytes))).toEqual(referenceDecode(bytes, invalid));
      }
      for (const text of [...GOOD_TEXTS, ...LONE_SURROGATES].map((start) => start + padding)) {
        const [actual, expected] = [outcome(() => codec.encode(text)), referenceEncode(text, invalid)];
        expect(actual.offset ?? actual.join()).toBe(expected.offset ?? expected.join());
      }
    }
  }
  return withGlobals(host, () => factory().name);
}

function fastTextEncoding() {
  const scope = {};
  runInNewContext(readFileSync(require.resolve("fast-text-encoding"), "utf8"), {
    window: scope,
    Uint8Array,
    Uint16Array,
    ArrayBuffer,
  });
  return scope;
}

describe("missing APIs", () => {
  test("with none, the pure codec is recommended and the others say what they lack", () => {
    expect(nameIfExact(nothing)).toBe("pureJsCodec");
    expect(() => withGlobals(nothing, textDecoderCodec)).toThrow(
      "textDecoderCodec() needs TextDecoder, which is missing",
    );
    expect(() => withGlobals(nothing, bufferCodec)).toThrow(pointsToRecommended);
  });

  test("each direction is chosen on its own", () => {
    expect(nameIfExact({ ...nothing, TextEncoder: native(NodeEncoder) })).toBe("pureJsCodec+textDecoderCodec");
    expect(nameIfExact({ ...nothing, TextDecoder: native(NodeDecoder) })).toBe("textDecoderCodec+pureJsCodec");
  });

  test("an encoder without encodeInto is passed over", () => {
    const host = { ...nothing, TextEncoder: native(class {}) };
    expect(nameIfExact(host)).toBe("pureJsCodec");
    expect(() => withGlobals({ ...host, TextDecoder: NodeDecoder }, textDecoderCodec)).toThrow(
      "needs TextEncoder.encodeInto",
    );
  });

  test("Buffer works without transcode, as on Node before 20.16 or without ICU", () => {
    expect(nameIfExact({ process: { versions: { node: "18.0.0" } } })).toBe("bufferCodec");
    expect(nameIfExact({ process: { versions: { node: "20.20.0" }, getBuiltinModule: () => ({}) } })).toBe(
      "bufferCodec",
    );
  });
});

test("no global of any shape breaks recommendedCodec()", () => {
  const refuse = () => {
    throw new Error("refused");
  };
  const hostile = new Proxy(refuse, { get: refuse, has: refuse, construct: refuse });
  const shapes = [
    {},
    Object.create(null),
    () => {},
    1,
    "text",
    Symbol(),
    null,
    { prototype: {}, version: {}, versions: { node: {} } },
    hostile,
  ];
  const text = "é😀".repeat(500);
  for (const name of [...Object.keys(nothing), "navigator", "HermesInternal", "Bun", "Deno", "InternalError"]) {
    for (const shape of shapes) {
      for (const rest of [{}, nothing, SIGNS.bun]) {
        const codec = withGlobals({ ...rest, [name]: shape }, recommendedCodec);
        expect(codec.decode(codec.encode(text)), name).toBe(text);
      }
    }
  }
  expect(() => withGlobals({ Buffer: {} }, bufferCodec)).toThrow(pointsToRecommended);
});

describe("polyfills", () => {
  test("fast-text-encoding, which throws on `fatal` and is lenient without it, is never used", () => {
    const { TextDecoder, TextEncoder } = fastTextEncoding();
    expect(() => new TextDecoder("utf-8", { fatal: true })).toThrow("the 'fatal' option is unsupported");
    expect(nameIfExact({ ...nothing, TextDecoder, TextEncoder })).toBe("pureJsCodec");
    expect(nameIfExact({ Buffer: undefined, TextDecoder, TextEncoder })).toBe("pureJsCodec");
    expect(() => withGlobals({ TextDecoder }, textDecoderCodec)).toThrow(pointsToRecommended);
  });

  test("text-encoding's decoder is right, so it can be asked for but isn't recommended", () => {
    const polyfill = withGlobals(nothing, () => require("text-encoding/lib/encoding.js"));
    expect(polyfill.TextDecoder).not.toBe(NodeDecoder);
    expect(nameIfExact({ ...nothing, TextDecoder: polyfill.TextDecoder, TextEncoder: polyfill.TextEncoder })).toBe(
      "pureJsCodec",
    );
    expect(nameIfExact({ Buffer: undefined, TextDecoder: polyfill.TextDecoder })).toBe("pureJsCodec+textDecoderCodec");
    expect(nameIfExact({ TextDecoder: polyfill.TextDecoder }, textDecoderCodec)).toBe("textDecoderCodec");
  });

  test("a vm context uses the classes that Node lends it, as an edge route of Next.js does, and no polyfill", async () => {
    const script = await bundleSource('name = require("protobuf-ts-codecs").recommendedCodec().name', `${root}test`);
    const nameWith = ({ TextDecoder, TextEncoder }) =>
      runInNewContext(`${script}; name`, { TextDecoder, TextEncoder, name: "" });
    expect(nameWith(globalThis)).toBe("textDecoderCodec");
    expect(nameWith(withGlobals(nothing, () => require("text-encoding/lib/encoding.js")))).toBe("pureJsCodec");
    expect(nameWith(await import("@exodus/bytes/encoding-lite.js"))).toBe("pureJsCodec");
  });

  test("the npm buffer package isn't taken for Node's", () => {
    const host = { Buffer: require("buffer/").Buffer };
    expect(host.Buffer.from(hex("e0 ac")).toString()).toBe("\ufffd\ufffd");
    expect(nameIfExact(host)).toBe("textDecoderCodec");
    expect(() => withGlobals(host, bufferCodec)).toThrow(pointsToRecommended);
  });

  test("importing touches no host API, and a polyfill installed afterwards is found", async () => {
    const script = await bundleSource('globalThis.library = require("protobuf-ts-codecs")', `${root}test`);
    const touched = [];
    const context = {};
    for (const name of [...Object.keys(nothing), "navigator", "HermesInternal", "Bun", "Deno"]) {
      Object.defineProperty(context, name, { get: () => void touched.push(name), configurable: true });
    }
    runInNewContext(script, context, { contextCodeGeneration: { strings: false } });
    expect(touched).toEqual([]);
    for (const api of [NodeDecoder, NodeEncoder]) Object.defineProperty(context, api.name, { value: api });
    expect(context.library.textDecoderCodec().decode(utf8("é".repeat(999)))).toBe("é".repeat(999));
  });
});

describe("faulty hosts", () => {
  const decoderWith = (adjust) =>
    class extends NodeDecoder {
      constructor(label, options) {
        super(label, adjust(options));
      }
    };
  const bufferWith = (methods) => ({
    from: NodeBuffer.from,
    prototype: Object.create(NodeBuffer.prototype, Object.getOwnPropertyDescriptors(methods)),
  });

  test("a decoder that ignores `fatal`, or throws on it as Node does without ICU, is still strict", () => {
    const refusing = (options) => {
      if (options.fatal) throw new TypeError("ERR_NO_ICU");
      return options;
    };
    for (const adjust of [refusing, (options) => ({ ...options, fatal: false })]) {
      expect(nameIfExact({ TextDecoder: decoderWith(adjust) }, textDecoderCodec)).toBe("textDecoderCodec");
    }
  });

  test("a decoder that drops a BOM, or drops bad bytes, is passed over", () => {
    class Dropping extends decoderWith(() => ({ ignoreBOM: true })) {
      decode(bytes) {
        return super.decode(bytes).replaceAll("\ufffd", "");
      }
    }
    for (const TextDecoder of [decoderWith(() => ({})), Dropping]) {
      expect(nameIfExact({ Buffer: undefined, TextDecoder })).toBe("pureJsCodec+textDecoderCodec");
      expect(() => withGlobals({ TextDecoder }, textDecoderCodec)).toThrow(pointsToRecommended);
    }
  });

  test("a decoder that gives nothing for long text, as Chromium's does past its limit, loses no text", () => {
    class Limited extends NodeDecoder {
      decode(bytes) {
        return bytes.length > 4000 ? "" : super.decode(bytes);
      }
    }
    expect(nameIfExact({ TextDecoder: Limited }, textDecoderCodec)).toBe("textDecoderCodec");
  });

  test("a decoder is replaced before it has read 2 GiB, as Safari needs", () => {
    const totals = [];
    class Counting extends NodeDecoder {
      index = totals.push(0) - 1;
      decode(bytes) {
        totals[this.index] += bytes.length;
        return bytes.length > 4096 ? "a".repeat(bytes.length) : super.decode(bytes);
      }
    }
    const codec = withGlobals({ TextDecoder: Counting }, textDecoderCodec);
    const large = new Uint8Array(2 ** 27);
    for (let read = 0; read < 40; read++) expect(codec.decode(large).length).toBe(large.length);
    expect(Math.max(...totals)).toBeLessThan(2 ** 31);
    expect(totals.length).toBeLessThan(10);
  });

  test("encodeInto gets room to spare, and a short read loses nothing", () => {
    class Stopping extends NodeEncoder {
      encodeInto(text, target) {
        if (target.length < text.length * 3) throw new Error("too tight");
        return super.encodeInto(text.slice(0, 1300), target);
      }
    }
    expect(nameIfExact({ TextEncoder: Stopping }, textDecoderCodec)).toBe("textDecoderCodec");
  });

  test("a host that is wrong only at the beginning of a text, or before its first fault, is passed over", () => {
    class Skipping extends NodeDecoder {
      decode(bytes) {
        return super.decode(bytes[0] === 0x80 ? bytes.subarray(1) : bytes);
      }
    }
    class Dropping extends NodeEncoder {
      encodeInto(text, target) {
        return {
          ...super.encodeInto(text.replace(/^[\ud800-\udbff](?![\udc00-\udfff])/, ""), target),
          read: text.length,
        };
      }
    }
    expect(nameIfExact({ Buffer: undefined, TextDecoder: Skipping, TextEncoder: Dropping })).toBe("pureJsCodec");
  });

  test("an encoder that lets a lone surrogate through is passed over", () => {
    class Leaky extends NodeEncoder {
      encodeInto(text, target) {
        target.set(utf8(text));
        return { read: text.length, written: utf8(text).length };
      }
    }
    expect(nameIfExact({ Buffer: undefined, TextEncoder: Leaky })).toBe("textDecoderCodec+pureJsCodec");
  });

  test("Buffer's undocumented methods are probed", () => {
    const ignoresOffset = {
      utf8Write(text) {
        return NodeBuffer.prototype.utf8Write.call(this, text);
      },
    };
    const ignoresRange = {
      utf8Slice() {
        return NodeBuffer.prototype.utf8Slice.call(this);
      },
    };
    expect(nameIfExact({ Buffer: bufferWith(ignoresOffset) })).toBe("bufferCodec+textDecoderCodec");
    expect(nameIfExact({ Buffer: bufferWith(ignoresRange) })).toBe("textDecoderCodec+bufferCodec");
    for (const methods of [ignoresOffset, ignoresRange]) {
      expect(nameIfExact({ Buffer: bufferWith(methods) }, bufferCodec), "by the documented methods").toBe(
        "bufferCodec",
      );
      const Buffer = { ...bufferWith(methods), from: undefined };
      expect(() => withGlobals({ Buffer }, bufferCodec)).toThrow(pointsToRecommended);
    }
  });

  test("Node 22.7.0, whose Buffer writes Latin-1 once it is optimised, never gets text to write", () => {
    let calls = 0;
    const Buffer = bufferWith({
      utf8Write(...args) {
        return NodeBuffer.prototype[++calls > 120 ? "latin1Write" : "utf8Write"].apply(this, args);
      },
    });
    const host = (node) => ({ Buffer, process: { versions: { node } } });
    expect(nameIfExact(host("22.7.0"))).toBe("bufferCodec");
    calls = 0;
    expect(() => nameIfExact(host("22.8.0"))).toThrow(/^expected '[\d,]+.*' to be '[\d,]+/);
  });
});

test.each([
  ["Node 24", { process: { versions: { node: "24.0.0" }, getBuiltinModule: process.getBuiltinModule } }, "bufferCodec"],
  ["Firefox", { ...nothing, InternalError: Error }, "pureJsCodec"],
  ["Bun", SIGNS.bun, "bufferCodec"],
  ["Deno", { ...SIGNS.deno, process: undefined }, "textDecoderCodec"],
  [
    "workerd",
    { navigator: { userAgent: "Cloudflare-Workers" }, TextEncoder: native(NodeEncoder) },
    "bufferCodec+textDecoderCodec",
  ],
  ["Hermes", { ...nothing, ...SIGNS.hermes }, "pureJsCodec"],
  [
    "current Hermes",
    { ...SIGNS.currentHermes, TextDecoder: native(NodeDecoder), TextEncoder: native(NodeEncoder) },
    "textDecoderCodec",
  ],
  ["a browser", { ...nothing, TextDecoder: native(NodeDecoder), TextEncoder: native(NodeEncoder) }, "textDecoderCodec"],
])("the route for %s is exact", (_, host, name) => {
  expect(nameIfExact(host)).toBe(name);
  expect(nameIfExact(host, pureJsCodec)).toBe("pureJsCodec");
});
