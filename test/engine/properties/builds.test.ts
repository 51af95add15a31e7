import { expect, test } from 'vitest';
import { compareEngines } from '../format/wasm/support.ts';
import { toCrlf } from '../support.ts';
import { check, STYLES } from './check.ts';
import { mutate, mutations } from './mutations.ts';
import { program } from './programs.ts';

test.each(STYLES)(
  "WebAssembly gives what JavaScript gives in %s's style, also for a mutated program",
  (_, style) => {
    let [tried, taken] = [0, 0];
    check([style, program, mutations], (options, source, list) => {
      tried++;
      if (compareEngines(tried % 4 === 0 ? toCrlf(source) : source, options)) taken++;
      compareEngines(mutate(source, list), options);
    });
    expect(taken).toBeGreaterThan(0.8 * tried);
  },
);
