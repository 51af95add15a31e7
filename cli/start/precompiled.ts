// A CommonJS bundle with V8's bytecode beside it, since compiling takes longer than a small job.
// Node 20 has no compile cache of its own. With any other Node than the build's, the source is compiled.
import type { StyleName } from '../../engine/types.ts';

// Importing a built-in module would load everything that it exports lazily.
const { existsSync, readFileSync, statSync, writeFileSync } = process.getBuiltinModule('node:fs');
const { createRequire } = process.getBuiltinModule('node:module');
const { fileURLToPath } = process.getBuiltinModule('node:url');
const { Script } = process.getBuiltinModule('node:vm');

export const PRECOMPILED_COMMANDS = ['changed', 'fmt'];

/** Bundled apart, since only a project with settings needs them. */
export const PRECOMPILED_LIBRARIES = ['yaml', 'minimatch'];

/** Returns the bundle's exports. The bytecode for `style` is used if there is any; it changes only the speed. */
export function runPrecompiled(bundle: URL, style?: StyleName): unknown {
  const path = [bytecodePath(bundle, style), bytecodePath(bundle)].find(existsSync);
  return run(compile(bundle, path ? readFileSync(path) : undefined), bundle);
}

/** A guess from the current folder, made before anything that reads settings is loaded. */
export function likelyStyle(): StyleName {
  const namesErlfmt = (path: string) => {
    try {
      return statSync(path, { throwIfNoEntry: false })?.isFile() && readFileSync(path).includes('erlfmt');
    } catch {
      return false;
    }
  };
  return ['rebar.config', '.efmt.yml'].some(namesErlfmt) ? 'erlfmt' : 'efmt';
}

function run(script: InstanceType<typeof Script>, bundle: URL): unknown {
  const require = (name: string) =>
    PRECOMPILED_LIBRARIES.includes(name)
      ? runPrecompiled(new URL(`./${name}.cjs`, bundle))
      : (process.getBuiltinModule(name) ?? createRequire(bundle)(name));
  const module = { exports: {} };
  script.runInThisContext()(require, module, module.exports, bundle.href);
  return module.exports;
}

/** For the build. */
export function precompile(bundle: URL): void {
  // V8 compiles a function when it is first called, and takes bytecode only under the flags that made it.
  const { setFlagsFromString } = process.getBuiltinModule('node:v8');
  setFlagsFromString('--no-lazy');
  const script = compile(bundle);
  setFlagsFromString('--lazy');
  writeFileSync(bytecodePath(bundle), script.createCachedData());
}

/** For the build: keeps the bytecode of just the functions that this run calls. */
export function precompileByRunning(bundle: URL, style: StyleName): void {
  const script = compile(bundle);
  process.on('exit', () => writeFileSync(bytecodePath(bundle, style), script.createCachedData()));
  run(script, bundle);
}

function compile(bundle: URL, cachedData?: Buffer) {
  const source = `(function (require, module, exports, importMetaUrl) {${readFileSync(bundle, 'utf8')}\n})`;
  return new Script(source, { filename: fileURLToPath(bundle), cachedData });
}

/** V8 checks its own version, but not the machine, and a package may have been built on another. */
function bytecodePath(bundle: URL, style?: StyleName): string {
  const machine = `${process.version}-${process.platform}-${process.arch}`;
  return [fileURLToPath(bundle), style, machine, 'bytecode'].filter(Boolean).join('.');
}
