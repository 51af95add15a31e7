// Bundles src/ into dist/. Each command becomes its own chunk, so a run loads only what it uses.
import { chmodSync, existsSync, readdirSync, rmSync } from 'node:fs';
import { basename } from 'node:path';
import { build } from 'esbuild';

// Large, and never on the hook's path: these load from node_modules.
const external = ['probot', '@octokit/rest', 'bullmq', 'ioredis', 'execa'];

const workers = readdirSync('src', { recursive: true })
  .filter((path) => path.endsWith('.worker.ts'))
  .map((path) => [basename(path, '.ts'), `src/${path}`]);

if (existsSync('dist')) {
  for (const name of readdirSync('dist')) if (name !== 'types') rmSync(`dist/${name}`, { recursive: true });
}
await build({
  entryPoints: { 'efmt-bot': 'src/cli/main.ts', index: 'src/index.ts', ...Object.fromEntries(workers) },
  outdir: 'dist',
  bundle: true,
  splitting: true,
  format: 'esm',
  platform: 'node',
  target: 'node20',
  external,
  // Bundled CommonJS packages call `require` for Node's own modules.
  banner: {
    js: "const require = process.getBuiltinModule('node:module').createRequire(import.meta.url);",
  },
  logLevel: 'warning',
});
chmodSync('dist/efmt-bot.js', 0o755);
