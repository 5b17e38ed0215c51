/** What `cost-case.ts` can run: each thing, and its plain twin. */
export const COMPARISONS = {
  firstUse: "First use of 1,000 types with one key in `fields`, beside none",
  underTracer: "Small messages under an earlier wrapper, beside `setDefaultBinaryOptions` under it",
  refusedNumber: "Naming the last of a long list of numbers, beside refusing it unnamed",
  protoKey: 'A `"__proto__"` key and a long list of numbers, beside another key',
  heardEscapes: "Writing one long string of escapes with a listener, beside none",
  longWithFields: "Reading one number over and over with `fields`, beside none",
  tenTimesLonger: "The same with `fields`, beside a tenth of the length",
  tenTimesDeeper: "Writing 4,000 bad strings with `fields` at a depth of 1,000, beside 100",
  tenTimesDeeperHeard: "The same with `onBadText`",
};

export type Comparison = keyof typeof COMPARISONS;
