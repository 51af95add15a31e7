// Bundles the source into dist/. Each command becomes its own chunk, so a run loads only what it uses.
// The pre-commit hook and the commands in daily use are also bundled by themselves and precompiled: see cli/start/.
import { chmodSync, copyFileSync, existsSync, readdirSync, rmSync } from 'node:fs';
import { basename } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build } from 'esbuild';
import { compileStyles } from './compile-wasm.mjs';
import { writeNotices } from './package/notices.mjs';
import { rehearseHook } from './package/rehearse-hook.mjs';

const common = {
  bundle: true,
  platform: 'node',
  target: 'node20',
  // Large, and never on the hook's path: these load from node_modules.
  external: [
    'probot',
    '@octokit/rest',
    'bullmq',
    'ioredis',
    'execa',
    'undici',
    'vscode-languageserver',
    'vscode-languageserver-textdocument',
  ],
  metafile: true,
  logLevel: 'warning',
};

const asScript = {
  format: 'cjs',
  define: { 'import.meta.url': 'importMetaUrl' },
  banner: { js: "'use strict';\nconst importMetaUrl = require('node:url').pathToFileURL(__filename);" },
};

// The hook shares files with commands that parse arguments, and parses none itself.
const dropUnusedCommander = {
  name: 'drop-unused-commander',
  setup: (bundler) =>
    bundler.onResolve({ filter: /^commander$/ }, () => ({ external: true, sideEffects: false })),
};

const dropCommandsBut = (command) => ({
  name: 'drop-other-commands',
  setup: (bundler) =>
    bundler.onLoad({ filter: /[\\/]cli[\\/]commands[\\/]/ }, ({ path }) =>
      basename(path, '.ts') === command ? undefined : { contents: '' },
    ),
});

const precompiler = await importableUrl('cli/start/precompiled.ts');
const { PRECOMPILED_COMMANDS, PRECOMPILED_LIBRARIES, precompile } = await import(precompiler);

const workersIn = (folder) =>
  Object.fromEntries(
    readdirSync(folder, { recursive: true })
      .filter((path) => path.endsWith('.worker.ts'))
      .map((path) => [basename(path, '.ts'), `${folder}/${path}`]),
  );

if (existsSync('dist')) {
  for (const name of readdirSync('dist')) if (name !== 'types') rmSync(`dist/${name}`, { recursive: true });
}
const bundles = await Promise.all([
  build({ ...common, entryPoints: ['cli/start/entry.ts'], outfile: 'dist/efmt-bot.js', format: 'esm' }),
  build({ ...common, ...asScript, entryPoints: ['cli/start/entry.ts'], outfile: 'dist/efmt-bot.cjs' }),
  build({
    ...common,
    entryPoints: { main: 'cli/main.ts', index: 'index.ts', ...workersIn('bot') },
    outdir: 'dist',
    splitting: true,
    format: 'esm',
    // Bundled CommonJS packages call `require` for Node's own modules.
    banner: {
      js: "const require = process.getBuiltinModule('node:module').createRequire(import.meta.url);",
    },
  }),
  // A command waits for these threads, and one that needs no module loader starts sooner.
  build({
    ...common,
    entryPoints: workersIn('cli'),
    outdir: 'dist',
    outExtension: { '.js': '.cjs' },
    ...asScript,
    plugins: [dropUnusedCommander],
  }),
  buildPrecompiled('pre-commit', 'cli/start/pre-commit.ts', [dropUnusedCommander]),
  ...PRECOMPILED_COMMANDS.map((name) => buildPrecompiled(name, 'cli/main.ts', [dropCommandsBut(name)])),
  ...PRECOMPILED_LIBRARIES.map((name) => buildPrecompiled(name, name, [])),
]);
await compileStyles('dist');
copyFileSync('hooks/merge-driver/clean-merge.sh', 'dist/clean-merge.sh');
for (const name of ['efmt-bot.cjs', 'efmt-bot.js']) chmodSync(`dist/${name}`, 0o755);
rehearseHook((style) => [
  '--eval',
  'const [, from, bundle, style] = process.argv; import(from).then((it) => it.precompileByRunning(new URL(bundle), style));',
  ...[precompiler, pathToFileURL('dist/pre-commit.cjs').href, style],
]);
writeNotices(
  'dist/THIRD-PARTY-NOTICES.txt',
  bundles.map(({ metafile }) => metafile),
);

async function buildPrecompiled(name, entryPoint, plugins) {
  const outfile = `dist/${name}.cjs`;
  const bundle = await build({
    ...common,
    entryPoints: [entryPoint],
    outfile,
    format: 'cjs',
    external: [...common.external, ...PRECOMPILED_LIBRARIES.filter((library) => library !== name)],
    define: { 'import.meta.url': 'importMetaUrl' },
    // A script has no `import()`, so this turns it into `require`.
    supported: { 'dynamic-import': false },
    plugins,
    minifySyntax: true,
    minifyWhitespace: true,
    lineLimit: 120,
  });
  precompile(pathToFileURL(outfile));
  return bundle;
}

/** Node 20 cannot import TypeScript. */
async function importableUrl(path) {
  const { outputFiles } = await build({ ...common, entryPoints: [path], format: 'esm', write: false });
  return `data:text/javascript,${encodeURIComponent(outputFiles[0].text)}`;
}
