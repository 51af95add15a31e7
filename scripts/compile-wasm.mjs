// Compiles the engine's syntax/, macros/ and layout/ to WebAssembly. docs/architecture.md has the rules.
import { readFileSync } from 'node:fs';
import { posix } from 'node:path';
import asc from 'assemblyscript/asc';

const ASSEMBLY = 'engine/format/wasm/assembly';
const BUILTINS = `${ASSEMBLY}/builtins`;
const STAND_INS = new Map([
  ['engine/text/platform', `${ASSEMBLY}/platform`],
  ['engine/text/runs', `${ASSEMBLY}/runs`],
]);

/** Of 64 KiB each. Only those that get written to take up memory. */
const PAGES = '768';

export async function compileWasm(outFile, entry = `${ASSEMBLY}/entry.ts`) {
  // Only under this name is a runtime spared the bookkeeping of a garbage collector.
  asc.libraryFiles['rt/index-stub'] = readFileSync(`${ASSEMBLY}/runtime.ts`, 'utf8').replaceAll(
    'export function',
    '@global export function',
  );
  const flags = [
    ['--outFile', outFile],
    ['--runtime', 'stub'],
    ['--initialMemory', PAGES, '--maximumMemory', PAGES],
    ['--enable', 'simd'],
    // A failed check traps, instead of calling out with a message.
    ['--use', 'abort='],
    ['-O3'],
  ];
  const { error } = await asc.main([entry, ...flags.flat()], {
    readFile,
    stderr: process.stderr,
  });
  if (error) throw error;
}

/**
 * Puts the built-ins and the stand-ins in place, and drops `type` and `.ts` from imports, where
 * AssemblyScript takes neither. Lines keep their numbers.
 */
function readFile(path) {
  if (!path.endsWith('.ts')) return null;
  const source = readFileSync(path, 'utf8');
  if (path === `${BUILTINS}.ts`) return source;
  const from = (module) => `from './${posix.relative(posix.dirname(path), module)}'`;
  const adapted = source
    .replaceAll('Uint8Array', 'Numbers<u8>')
    .replaceAll('Int32Array', 'Numbers<i32>')
    .replace(/^import [^;]*;/gm, (statement) => statement.replaceAll('type ', ''))
    .replace(/from '(\.[^']*)\.ts'/g, (_, relative) => {
      const module = posix.join(posix.dirname(path), relative);
      return from(STAND_INS.get(module) ?? module);
    });
  return `import { Math, Numbers } ${from(BUILTINS)}; type number = i32; ${adapted}`;
}
