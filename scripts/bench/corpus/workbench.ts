import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import type { Corpus } from './sources.ts';

/** A scratch copy of a corpus, in which to run formatters. */
export class Workbench {
  readonly paths: readonly string[];
  private readonly corpus: Corpus;
  private readonly dir = mkdtempSync(join(tmpdir(), 'efmt-bot-bench-'));

  constructor(corpus: Corpus) {
    process.on('exit', () => rmSync(this.dir, { recursive: true, force: true }));
    this.corpus = corpus;
    this.paths = [...corpus.files.keys()];
    this.restore();
  }

  write(path: string, bytes: Uint8Array): void {
    mkdirSync(dirname(join(this.dir, path)), { recursive: true });
    writeFileSync(join(this.dir, path), bytes);
  }

  restore(): void {
    for (const [path, bytes] of this.corpus.files) this.write(path, bytes);
  }

  /** The files as they are now, in the order of `paths`. */
  contents(): Buffer[] {
    return this.paths.map((path) => readFileSync(join(this.dir, path)));
  }

  run([program, ...args]: readonly string[]) {
    const start = performance.now();
    const result = spawnSync(program, args, { cwd: this.dir, maxBuffer: 1 << 30 });
    return { ...result, seconds: (performance.now() - start) / 1000 };
  }

  isInstalled(program: string): boolean {
    return !this.run([program, '--version']).error;
  }
}
