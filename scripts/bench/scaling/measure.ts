// Prints the best time for one style, shape and size, and how far the process grew.
import type { StyleName } from '../../../engine/types.ts';
import { SHAPES } from './shapes.ts';

const ROUNDS = 5;

const library = new URL('../../../dist/index.js', import.meta.url).href;
const { formatChange }: typeof import('../../../index.ts') = await import(library);
const [style, shape, factor] = process.argv.slice(2);
const { before, after } = SHAPES[shape](Number(factor));

// Not the peak size, which a process inherits from its parent.
const bytesAtStart = process.memoryUsage.rss();
let megabytes: number | undefined;
let milliseconds = Number.POSITIVE_INFINITY;
for (let round = 0; round < ROUNDS; round++) {
  const start = performance.now();
  const { changed, diagnostics } = formatChange(before, after, { style: style as StyleName });
  milliseconds = Math.min(milliseconds, performance.now() - start);
  megabytes ??= (process.memoryUsage.rss() - bytesAtStart) / 1e6;
  if (!changed || diagnostics.length > 0)
    throw new Error(`nothing was formatted: ${diagnostics[0]?.message}`);
}
console.log(JSON.stringify({ bytes: after.length, milliseconds, megabytes }));
