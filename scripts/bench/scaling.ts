// Time and memory at several times the usual size. Each measurement has a process of its own.
import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { STYLE_NAMES } from '../../engine/settings/settings.ts';
import { SHAPES } from './scaling/shapes.ts';

const FACTORS = [1, 10, 30];
const MEASURE = fileURLToPath(new URL('scaling/measure.ts', import.meta.url));

interface Measurement {
  readonly bytes: number;
  readonly milliseconds: number;
  readonly megabytes: number;
}

function measure(style: string, shape: string, factor: number): Measurement {
  const args = ['--max-old-space-size=512', '--import=tsx', MEASURE, style, shape, String(factor)];
  return JSON.parse(execFileSync(process.execPath, args, { encoding: 'utf8' }));
}

export function run(): void {
  const printRow = (cells: readonly string[]) => console.log(`| ${cells.join(' | ')} |`);
  printRow(['Input', 'Size', 'Style', ...FACTORS.map((factor) => `${factor} ×`)]);
  printRow(['---', '--:', '---', ...FACTORS.map(() => '--:')]);
  for (const shape of Object.keys(SHAPES)) {
    for (const style of STYLE_NAMES) {
      const runs = FACTORS.map((factor) => measure(style, shape, factor));
      const costs = runs.map(
        ({ milliseconds, megabytes }) => `${milliseconds.toFixed(0)} ms, ${megabytes.toFixed(0)} MB`,
      );
      printRow([shape, `${Math.round(runs[0].bytes / 1000)} KB`, style, ...costs]);
    }
  }
}
