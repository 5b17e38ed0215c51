import { installCodecs } from "protobuf-ts-codecs";

const NEVER = 1e9;
const tuned = (tuning) => ({ [Symbol.for("protobuf-ts-codecs/tuning")]: { reads: true, writes: true, ...tuning } });

/** Settings that force tables on, with the batch and without, wherever the engine wouldn't choose them. */
export const WITH_TABLES = [
  tuned({ batchBytesFrom: NEVER, batchStringsFrom: NEVER, isInterpreted: false, lacksEncoder: false }),
  tuned({ batchBytesFrom: NEVER, batchStringsFrom: NEVER, isInterpreted: true, lacksEncoder: true }),
  tuned({ batchBytesFrom: 0, batchStringsFrom: 1 }),
];

export function whileInstalled(settings, run) {
  const undo = installCodecs(settings);
  try {
    return run();
  } finally {
    undo();
  }
}

/** Counts the calls that reach the type's generated code, without making it look written by hand. */
export function countingGenerated(type, run) {
  const own = Object.getPrototypeOf(type);
  const isForSpeed = Object.keys(Object.getOwnPropertyDescriptors(own)).includes("internalBinaryRead");
  const targets = isForSpeed
    ? [
        [own, "internalBinaryRead"],
        [own, "internalBinaryWrite"],
      ]
    : [
        [type.refBinReader, "read"],
        [type.refBinWriter, "write"],
      ];
  let calls = 0;
  const originals = targets.map(([holder, name]) => holder[name]);
  targets.forEach(([holder, name], index) => {
    holder[name] = function (...args) {
      calls++;
      return originals[index].apply(this, args);
    };
  });
  try {
    run();
  } finally {
    targets.forEach(([holder, name], index) => {
      holder[name] = originals[index];
    });
  }
  return calls;
}
