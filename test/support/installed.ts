import { binaryOptions, installCodecs, tables } from "protobuf-ts-codecs";

const NEVER = 1e9;
const tuned = (tuning) => ({
  tables: { ...tables, tuning: () => ({ ...tables.tuning(), batchAfterBytes: 0, hostUnitsFrom: NEVER, ...tuning }) },
});

/** Settings with tables, and each way of taking strings, wherever the engine wouldn't choose it. */
export const WITH_TABLES = [
  tuned({ batchBytesFrom: NEVER, batchStringsFrom: NEVER, isInterpreted: false }),
  tuned({ batchBytesFrom: NEVER, batchStringsFrom: NEVER, isInterpreted: true }),
  tuned({ batchBytesFrom: NEVER, batchStringsFrom: NEVER, isInterpreted: true, hostUnitsFrom: 1 }),
  tuned({ batchBytesFrom: 0, batchStringsFrom: 1 }),
];

/** The default, tables as an app gets them on this engine, and those. */
export const EVERY_WAY = [{}, { tables }, ...WITH_TABLES];

export function whileInstalled(settings, run) {
  const undo = installCodecs(settings);
  try {
    return run();
  } finally {
    undo();
  }
}

/** Counts the calls that reach generated code, by the readers and writers that are told a type's names for it. */
export function countingGenerated(run) {
  const { readerFactory, writerFactory } = binaryOptions;
  const holders = [readerFactory(new Uint8Array(0)), writerFactory()].map(Object.getPrototypeOf);
  const originals = holders.map(({ startMessage }) => startMessage);
  let calls = 0;
  holders.forEach((holder, index) => {
    holder.startMessage = function (...args) {
      calls++;
      originals[index].apply(this, args);
    };
  });
  try {
    run();
  } finally {
    holders.forEach((holder, index) => {
      holder.startMessage = originals[index];
    });
  }
  return calls;
}
