import fc from 'fast-check';

/** `EFMT_RUNS=20000 EFMT_SEED=7 npm test` searches further. */
export function check(arbitraries, predicate, runs = 40) {
  const { EFMT_RUNS = runs, EFMT_SEED = 1 } = process.env;
  fc.assert(fc.property(...arbitraries, predicate), { seed: Number(EFMT_SEED), numRuns: Number(EFMT_RUNS) });
}

/** Each style, with the options to try it with. Narrow lines make short programs wrap. */
export const STYLES = [
  ['efmt', fc.constant({})],
  ['erlfmt', fc.record({ style: fc.constant('erlfmt'), printWidth: fc.integer({ min: 20, max: 100 }) })],
];
