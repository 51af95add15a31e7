import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { BIN, PROJECT_ROOT, scratchFolder, scratchRepo } from '../../support/scratch.ts';

const LARGE = '-a( 1 ).\n'.repeat(5000);
const LARGE_TIDY = '-a(1).\n'.repeat(5000);

// The fallback gives the same results, so only this tells whether the built program finds its module.
const SPY = `const { Instance } = WebAssembly;
  WebAssembly.Instance = function (...args) {
    const { exports } = new Instance(...args);
    const format = (...file) => { exports.format(...file); process.stderr.write('compiled\\n'); };
    return { exports: { ...exports, format } };
  };`;

const LIBRARY_USER = `import { readFileSync } from 'node:fs';
  import { format } from '${pathToFileURL(`${PROJECT_ROOT}/dist/index.js`)}';
  format(readFileSync('large.erl'));`;

test.each([
  ['fmt of a large file', [BIN, 'fmt', 'large.erl'], 1],
  ['fmt of a small file', [BIN, 'fmt', 'small.erl'], 0],
  ['status, in both styles,', [BIN, 'status'], 4],
  ['the library', ['user.mjs'], 1],
])('%s uses WebAssembly where that pays', (_, args, files) => {
  const repo = scratchRepo({
    'large.erl': LARGE,
    'small.erl': '-a( 1 ).\n',
    'spy.cjs': SPY,
    'user.mjs': LIBRARY_USER,
  });
  const { status, stderr } = repo.run(process.execPath, ['--require', './spy.cjs', ...args]);
  expect({ status, stderr }).toEqual({ status: 0, stderr: 'compiled\n'.repeat(files) });
});

test('a Node without WebAssembly gives the same result', () => {
  const folder = scratchFolder({ 'large.erl': LARGE });
  const { status, stdout } = folder.run(process.execPath, ['--jitless', BIN, 'fmt', 'large.erl']);
  expect([status, stdout === LARGE_TIDY]).toEqual([0, true]);
});
