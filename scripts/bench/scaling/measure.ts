// Prints the best time for one shape and size, and how far the process grew.
import { SHAPES } from './shapes.ts';

const ROUNDS = 7;

const library = new URL('../../../dist/index.js', import.meta.url).href;
const { formatChange }: typeof import('../../../src/index.ts') = await import(library);
const { before, after } = SHAPES[process.argv[2]](Number(process.argv[3]));

const kilobytesAtStart = process.resourceUsage().maxRSS;
let megabytes: number | undefined;
let milliseconds = Number.POSITIVE_INFINITY;
for (let round = 0; round < ROUNDS; round++) {
  const start = performance.now();
  const { changed, diagnostics } = formatChange(before, after);
  milliseconds = Math.min(milliseconds, performance.now() - start);
  megabytes ??= (process.resourceUsage().maxRSS - kilobytesAtStart) / 1024;
  if (!changed || diagnostics.length > 0)
    throw new Error(`nothing was formatted: ${diagnostics[0]?.message}`);
}
console.log(JSON.stringify({ bytes: after.length, milliseconds, megabytes }));
