// Time and memory at one and at ten times the usual size. Each measurement has a process of its own.
import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { SHAPES } from './scaling/shapes.ts';

const MEASURE = fileURLToPath(new URL('scaling/measure.ts', import.meta.url));

function measure(shape: string, factor: number): { bytes: number; milliseconds: number; megabytes: number } {
  const args = ['--max-old-space-size=512', '--import=tsx', MEASURE, shape, String(factor)];
  return JSON.parse(execFileSync(process.execPath, args, { encoding: 'utf8' }));
}

export function run(): void {
  console.log('| Input | Size | Time | Ten times the size | Ratio | Memory | Ten times the size |');
  console.log('|---|--:|--:|--:|--:|--:|--:|');
  for (const shape of Object.keys(SHAPES)) {
    const [small, large] = [measure(shape, 1), measure(shape, 10)];
    const cells = [
      shape,
      `${Math.round(small.bytes / 1000)} KB`,
      ...[small, large].map(({ milliseconds }) => `${milliseconds.toFixed(0)} ms`),
      (large.milliseconds / small.milliseconds).toFixed(1),
      ...[small, large].map(({ megabytes }) => `${megabytes.toFixed(0)} MB`),
    ];
    console.log(`| ${cells.join(' | ')} |`);
  }
}
