import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { survey } from '../../../../engine/format/survey.ts';
import { CompiledEngine } from '../../../../engine/format/wasm/compiled-engine.ts';
import { toInput } from '../../../../engine/text/encoding.ts';
import { PROJECT_ROOT } from '../../../support/scratch.ts';

export const compiled = new CompiledEngine((style) => readFileSync(join(PROJECT_ROOT, `dist/${style}.wasm`)));

/** Checks that WebAssembly changes no part of the result. Returns whether it took the file. */
export function compareEngines(source, options = {}) {
  const [slow, fast] = [undefined, compiled].map((engine) => {
    const { result, forms } = survey(source, options, engine);
    return JSON.stringify([result.text, result.diagnostics, forms]);
  });
  expect(fast).toBe(slow);
  return compiled.format(toInput(source), options) !== undefined;
}
