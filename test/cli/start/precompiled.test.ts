import { cpSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { expect, test } from 'vitest';
import { BIN, scratchFolder } from '../../support/scratch.ts';
import { shop, shopRepo, stage, TIDY, UNTIDY } from '../../support/shop.ts';

test.each([
  ['missing, as under another Node', rmSync],
  ['not what V8 expects', (path) => writeFileSync(path, 'x'.repeat(100))],
])('the hook runs when its bytecode is %s', (_, spoil) => {
  const copy = scratchFolder({ 'package.json': '{ "type": "module" }' });
  cpSync(dirname(BIN), copy.path('dist'), { recursive: true });
  const bytecode = readdirSync(copy.path('dist')).filter((name) => name.endsWith('.bytecode'));
  expect(bytecode).not.toEqual([]);
  for (const name of bytecode) spoil(copy.path(`dist/${name}`));

  const repo = shopRepo({ '.efmt.yml': 'exclude: ["gen/**"]\n' });
  stage(repo, 'shop.erl', shop(UNTIDY));
  expect(repo.run(process.execPath, [copy.path('dist/efmt-bot.js'), 'hook', 'pre-commit']).status).toBe(0);
  expect(repo.git('show', ':shop.erl')).toBe(shop(TIDY));
});

test('the hook gives the same result through the argument parser', () => {
  const repo = shopRepo();
  stage(repo, 'shop.erl', shop(UNTIDY));
  const { status, stdout, stderr } = repo.efmtBot(['hook', 'pre-commit', '--check']);
  expect(status).toBe(1);
  expect(repo.efmtBot(['-C', '.', 'hook', 'pre-commit', '--check'])).toMatchObject({
    status,
    stdout,
    stderr,
  });
});

test('a failure of the hook is reported with its code', () => {
  expect(scratchFolder().efmtBot(['hook', 'pre-commit'])).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/\(FMT-0202\)\n$/),
  });
});
