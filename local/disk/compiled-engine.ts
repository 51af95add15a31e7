// Loads dist/STYLE.wasm, once in each thread.
import { readFileSync } from 'node:fs';
import { CompiledEngine } from '../../engine/format/wasm/compiled-engine.ts';

/** With less to format, as when an editor saves, JavaScript is done before WebAssembly has loaded. */
const LEAST_BYTES = 32_000;

let bytesSoFar = 0;
let engine: CompiledEngine | undefined;

/** For formatting this many more bytes. Nothing while all the work so far is too little to gain by it. */
export function compiledEngineFor(bytes: number): CompiledEngine | undefined {
  bytesSoFar += bytes;
  return bytesSoFar < LEAST_BYTES ? undefined : compiledEngine();
}

export function compiledEngine(): CompiledEngine {
  engine ??= new CompiledEngine((style) => readFileSync(new URL(`./${style}.wasm`, import.meta.url)));
  return engine;
}
