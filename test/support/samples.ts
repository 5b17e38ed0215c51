import { hex } from "./wire.ts";

/** Every class of bad bytes, with the reason for its first fault. */
export const BAD_SEQUENCES = Object.entries({
  "stray-continuation": ["80", "bf", "80 80 80 80 80"],
  overlong: ["c0 af", "c1", "c1 bf", "e0 80 80", "e0 9f bf", "f0 80 80 80", "f0 8f bf bf"],
  surrogate: ["ed a0 80", "ed bf bf", "ed a0 bd ed b8 80", "ed a0"],
  "out-of-range": ["f4 90 80 80", "f5 80 80 80", "f8 90 80 80 80", "fc", "ff"],
  truncated: [
    "c2",
    "c2 c0",
    "e0 ac",
    "e2",
    "e2 82",
    "e2 41 80",
    "e2 82 c0",
    "f0 90",
    "f4 8f",
    "f0 90 80",
    "f1 41 80 80",
    "f1 80 41 80",
    "f1 80 80 c0",
  ],
}).flatMap(([reason, sequences]) => sequences.map((name) => ({ name, reason, bytes: hex(name) })));

export const LONE_SURROGATES = [
  "\ud800",
  "\udbff",
  "\udc00",
  "\udc7f",
  "\udc80",
  "\udcff",
  "\udd00",
  "\udfff",
  "\ude00\ud83d",
  "\ud83d\ud83d",
  "\udc80\udc80",
  "\ud800\ue000",
];

export const GOOD_TEXTS = [
  "a",
  "\0",
  "\x7f\x80",
  "é",
  "\u07ff\u0800",
  "\ud7ff\ue000",
  "\uffff",
  "😀",
  "\u{10000}\u{10ffff}",
  "\ufeff",
  "\ufeffa\ufeff",
  "\ufffd",
];

/** The lengths at which the library changes its way of working, on any engine. */
export const THRESHOLDS = [12, 16, 17, 24, 33, 40, 48, 49, 64, 80, 128, 160, 256, 320, 512, 768, 2048, 4096];
