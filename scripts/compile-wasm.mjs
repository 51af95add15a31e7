// Compiles each style, with the engine's syntax/, to WebAssembly. docs/architecture.md has the rules.
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { copyFileSync, existsSync, mkdirSync, readFileSync, renameSync } from 'node:fs';
import { posix } from 'node:path';
import { isMainThread, Worker, workerData } from 'node:worker_threads';

const STYLES = ['efmt', 'erlfmt'];
const CACHE = 'node_modules/.cache/efmt-bot';

const ASSEMBLY = 'engine/format/wasm/assembly';
const BUILTINS = `${ASSEMBLY}/builtins`;
const STAND_INS = new Map([
  ['engine/text/platform', `${ASSEMBLY}/platform`],
  ['engine/text/runs', `${ASSEMBLY}/runs`],
  ['engine/styles/erlfmt/layout/graphemes', `${ASSEMBLY}/graphemes`],
]);

/** Of 64 KiB each. Only those that get written to take up memory. */
const PAGES = '768';

export async function compileStyles(folder) {
  await Promise.all(STYLES.map((style) => compileWasm(`${folder}/${style}.wasm`, `${ASSEMBLY}/${style}.ts`)));
}

/** Compiling takes longer than all the rest of the build, so a module is kept under the hash of its sources. */
export async function compileWasm(outFile, entry) {
  const cached = `${CACHE}/${hashOfSources(entry)}.wasm`;
  if (!existsSync(cached)) {
    mkdirSync(CACHE, { recursive: true });
    const fresh = `${cached}.${process.pid}.wasm`;
    await once(new Worker(new URL(import.meta.url), { workerData: { wasm: { entry, fresh } } }), 'exit');
    renameSync(fresh, cached);
  }
  copyFileSync(cached, outFile);
}

function hashOfSources(entry) {
  const hash = createHash('sha256');
  for (const tool of ['scripts/compile-wasm.mjs', 'node_modules/assemblyscript/package.json'])
    hash.update(readFileSync(tool));
  const paths = new Set([entry, `${ASSEMBLY}/runtime.ts`]);
  for (const path of paths) {
    const source = readFile(path);
    hash.update(`${path}\0${source}\0`);
    for (const [, relative] of source.matchAll(/from '(\.[^']*)'/g))
      paths.add(`${posix.join(posix.dirname(path), relative)}.ts`);
  }
  return hash.digest('hex');
}

async function runCompiler(outFile, entry) {
  const { default: asc } = await import('assemblyscript/asc');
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
  const { error, stderr } = await asc.main([entry, ...flags.flat()], { readFile });
  if (error) throw new Error(`${entry} does not compile:\n${stderr}`);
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

if (!isMainThread && workerData?.wasm) await runCompiler(workerData.wasm.fresh, workerData.wasm.entry);
