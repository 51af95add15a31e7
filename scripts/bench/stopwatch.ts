// Wall times beside Node's own start. Take them in turns, so that a busy machine slows all alike.
import { spawnSync } from 'node:child_process';

const NODE_START = 'node -e 0';

export class Stopwatch {
  private readonly times = new Map<string, number[]>();

  timeNodeStart(): void {
    this.time(NODE_START, () => spawnSync(process.execPath, ['-e', '0']));
  }

  time(name: string, action: () => unknown): void {
    const start = performance.now();
    action();
    this.add(name, performance.now() - start);
  }

  add(name: string, ms: number): void {
    this.times.set(name, [...(this.times.get(name) ?? []), ms]);
  }

  /** The medians. */
  print(): void {
    const median = (name: string) => {
      const all = this.times.get(name) ?? [];
      return all.toSorted((a, b) => a - b)[all.length >> 1];
    };
    for (const name of this.times.keys()) {
      const ratio = (median(name) / median(NODE_START)).toFixed(2);
      console.log(`${name.padEnd(42)}${median(name).toFixed(1).padStart(7)} ms  ${ratio} x Node's start`);
    }
  }
}
