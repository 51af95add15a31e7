import { readFileSync } from 'node:fs';
import { CompiledEngine } from '../engine/wasm/compiled-engine.ts';

/** Nothing where Node cannot run WebAssembly, as under `--jitless` or `ulimit -v`. All is then slower. */
export function loadCompiledEngine(): CompiledEngine | undefined {
  try {
    return new CompiledEngine(readFileSync(new URL('./engine.wasm', import.meta.url)));
  } catch {
    return undefined;
  }
}
