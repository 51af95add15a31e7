import fc from 'fast-check';

/** `EFMT_RUNS=20000 EFMT_SEED=7 npm test` searches further. */
export function check(arbitraries, predicate, runs = 120) {
  const { EFMT_RUNS = runs, EFMT_SEED = 1 } = process.env;
  fc.assert(fc.property(...arbitraries, predicate), { seed: Number(EFMT_SEED), numRuns: Number(EFMT_RUNS) });
}
