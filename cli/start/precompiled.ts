// A CommonJS bundle with V8's bytecode beside it, since compiling takes longer than a small job.
// Node 20 has no compile cache of its own. With any other Node than the build's, the source is compiled.

// Importing a built-in module would load everything that it exports lazily.
const { existsSync, readFileSync, writeFileSync } = process.getBuiltinModule('node:fs');
const { createRequire } = process.getBuiltinModule('node:module');
const { fileURLToPath } = process.getBuiltinModule('node:url');
const { Script } = process.getBuiltinModule('node:vm');

export const PRECOMPILED_COMMANDS = ['changed', 'fmt'];

/** Bundled apart, since only a project with settings needs them. */
export const PRECOMPILED_LIBRARIES = ['yaml', 'minimatch'];

/** Returns the bundle's exports. */
export function runPrecompiled(bundle: URL): unknown {
  const path = bytecodePath(bundle);
  const script = compile(bundle, existsSync(path) ? readFileSync(path) : undefined);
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

function compile(bundle: URL, cachedData?: Buffer) {
  const source = `(function (require, module, exports, importMetaUrl) {${readFileSync(bundle, 'utf8')}\n})`;
  return new Script(source, { filename: fileURLToPath(bundle), cachedData });
}

/** V8 checks its own version, but not the machine, and a package may have been built on another. */
function bytecodePath(bundle: URL): string {
  return `${fileURLToPath(bundle)}.${process.version}-${process.platform}-${process.arch}.bytecode`;
}
