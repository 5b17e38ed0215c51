import * as sizeBigintLegacy from "@protobuf-ts-codecs/codegen/size-bigint/legacy.ts";
import * as sizeBigintScalars from "@protobuf-ts-codecs/codegen/size-bigint/scalars.ts";
import * as sizeBigintStrings from "@protobuf-ts-codecs/codegen/size-bigint/strings.ts";
import * as sizeNumberLegacy from "@protobuf-ts-codecs/codegen/size-number/legacy.ts";
import * as sizeNumberScalars from "@protobuf-ts-codecs/codegen/size-number/scalars.ts";
import * as sizeNumberStrings from "@protobuf-ts-codecs/codegen/size-number/strings.ts";
import * as sizeStringLegacy from "@protobuf-ts-codecs/codegen/size-string/legacy.ts";
import * as sizeStringScalars from "@protobuf-ts-codecs/codegen/size-string/scalars.ts";
import * as sizeStringStrings from "@protobuf-ts-codecs/codegen/size-string/strings.ts";
import * as speedBigintLegacy from "@protobuf-ts-codecs/codegen/speed-bigint/legacy.ts";
import * as speedBigintScalars from "@protobuf-ts-codecs/codegen/speed-bigint/scalars.ts";
import * as speedBigintStrings from "@protobuf-ts-codecs/codegen/speed-bigint/strings.ts";
import * as speedNumberLegacy from "@protobuf-ts-codecs/codegen/speed-number/legacy.ts";
import * as speedNumberScalars from "@protobuf-ts-codecs/codegen/speed-number/scalars.ts";
import * as speedNumberStrings from "@protobuf-ts-codecs/codegen/speed-number/strings.ts";
import * as speedStringLegacy from "@protobuf-ts-codecs/codegen/speed-string/legacy.ts";
import * as speedStringScalars from "@protobuf-ts-codecs/codegen/speed-string/scalars.ts";
import * as speedStringStrings from "@protobuf-ts-codecs/codegen/speed-string/strings.ts";

/** The fixtures as generated for speed and for size, with each `long_type`. */
export const VARIANTS = {
  "speed-bigint": { ...speedBigintLegacy, ...speedBigintScalars, ...speedBigintStrings },
  "speed-string": { ...speedStringLegacy, ...speedStringScalars, ...speedStringStrings },
  "speed-number": { ...speedNumberLegacy, ...speedNumberScalars, ...speedNumberStrings },
  "size-bigint": { ...sizeBigintLegacy, ...sizeBigintScalars, ...sizeBigintStrings },
  "size-string": { ...sizeStringLegacy, ...sizeStringScalars, ...sizeStringStrings },
  "size-number": { ...sizeNumberLegacy, ...sizeNumberScalars, ...sizeNumberStrings },
};

export const { Legacy, Opaque, Scalars, Simple, Strings, Tree } = VARIANTS["speed-bigint"];
