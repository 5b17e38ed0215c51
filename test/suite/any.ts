// `Any` calls toBinary and fromBinary with no options, so it crashes where TextDecoder is missing.
import { Any } from "@protobuf-ts-codecs/codegen/speed-bigint/google/protobuf/any.ts";
import {
  createBinaryOptions,
  findInvalidUtf8,
  recommendedCodec,
  setDefaultBinaryOptions,
  withBinaryOptions,
} from "protobuf-ts-codecs";
import { Simple, Strings } from "../support/fixtures.ts";
import { concat, field, hex, utf8 } from "../support/wire.ts";
import { check, same, thrownBy } from "./harness.ts";

/** `bind` gives a type that uses the options. The bad byte and the counter show that ours ran, and not stock's. */
function packsThrough(bind) {
  let writes = 0;
  const { readerFactory, writerFactory } = createBinaryOptions(recommendedCodec({ invalid: "preserve" }));
  const type = bind({
    readerFactory,
    writerFactory() {
      writes++;
      return writerFactory();
    },
  });
  const message = { s: "😀\udcff", n: 1 };
  const typeUrl = "type.googleapis.com/fixtures.Simple";
  const packed = { typeUrl, value: hex("0a 05 f09f9880 ff 10 01") };
  same(Any.pack(message, type), packed);
  same(Any.unpack(packed, type), message);
  same(Any.toJson(packed, { typeRegistry: [type] }), { "@type": typeUrl, ...message });
  // protobuf-ts refuses a lone surrogate in JSON before any codec sees it.
  same(Any.fromJson({ "@type": typeUrl, s: "😀" }, { typeRegistry: [type] }), {
    typeUrl,
    value: hex("0a 04 f09f9880"),
  });
  same(writes, 2);
}

check("Any packs, unpacks and converts to and from JSON through withBinaryOptions", () => {
  packsThrough((options) => withBinaryOptions(Simple, options));
});

check("Any packs, unpacks and converts to and from JSON through setDefaultBinaryOptions", () => {
  let undo: (() => void) | undefined;
  try {
    packsThrough((options) => {
      undo = setDefaultBinaryOptions(options);
      return Simple;
    });
  } finally {
    undo?.();
  }
});

check("findInvalidUtf8 looks inside each Any whose type is listed, wherever the type comes", () => {
  const url = (name) => field(1, utf8(`type.googleapis.com/fixtures.${name}`));
  const value = field(2, field(1, hex("ff")));
  const paths = (wire, typeRegistry) => findInvalidUtf8(Strings, wire, { typeRegistry }).map(({ path }) => path);
  same(findInvalidUtf8(Strings, field(12, value, url("Simple")), { typeRegistry: [Simple] }), [
    { path: "any.value.s", offset: 6, reason: "out-of-range" },
  ]);
  same(paths(field(12, url("Simple"), value), [Strings]), []);
  same(paths(concat(field(12, value), field(1, hex("ff")), field(12, url("Simple"))), [Simple]), [
    "any.value.s",
    "singular",
  ]);
  same(paths(field(12, url("Strings"), field(2, field(12, url("Simple"), value))), [Simple, Strings]), [
    "any.value.any.value.s",
  ]);
  same(paths(field(12, field(1, hex("ff"))), [Simple]), ["any.type_url"]);
  const cut = field(12, url("Simple"), field(2, hex("0a 02 61")), hex("18 01"));
  same(thrownBy(() => paths(cut, [Simple]), ["RangeError"]).message.slice(0, 13), "premature EOF");
});
