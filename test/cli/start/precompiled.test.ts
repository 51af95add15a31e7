import { cpSync, readdirSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { BIN, scratchFolder } from '../../support/scratch.ts';
import { shop, shopRepo, stage, TIDY, UNTIDY } from '../../support/shop.ts';

const DIST = dirname(BIN);

test.each([
  ['missing, as under another Node', rmSync],
  ['not what V8 expects', (path) => writeFileSync(path, 'x'.repeat(100))],
])('the hook runs when its bytecode is %s', (_, spoil) => {
  const copy = scratchFolder({ 'package.json': '{ "type": "module" }' });
  cpSync(DIST, copy.path('dist'), {
    recursive: true,
    filter: (path) => path === DIST || /efmt-bot\.js$|(pre-commit|yaml|minimatch)\.cjs/.test(path),
  });
  const bytecode = readdirSync(copy.path('dist')).filter((name) => name.endsWith('.bytecode'));
  expect(bytecode).not.toEqual([]);
  for (const name of bytecode) spoil(copy.path(`dist/${name}`));

  const repo = shopRepo({ '.efmt.yml': 'exclude: ["gen/**"]\n' });
  stage(repo, 'shop.erl', shop(UNTIDY));
  expect(repo.run(process.execPath, [copy.path('dist/efmt-bot.js'), 'hook', 'pre-commit']).status).toBe(0);
  expect(repo.git('show', ':shop.erl')).toBe(shop(TIDY));
});

test.each(['efmt', 'erlfmt'])(
  "V8 takes the hook's bytecode for %s, which is less than all of it",
  (style) => {
    const sizeOf = (pattern) =>
      statSync(
        join(
          DIST,
          readdirSync(DIST).find((name) => name.startsWith(pattern)),
        ),
      ).size;
    expect(sizeOf(`pre-commit.cjs.${style}.`)).toBeLessThan(sizeOf('pre-commit.cjs.v'));
    const repo = shopRepo({ '.efmt.yml': `style: ${style}\n` });
    repo.write(
      'spy.cjs',
      `const vm = require('node:vm');
vm.Script = class extends vm.Script {
  constructor(...args) { super(...args); console.log(this.cachedDataRejected, args[1].cachedData.length); }
};`,
    );
    const { stdout } = repo.run(process.execPath, ['-r', './spy.cjs', BIN, 'hook', 'pre-commit']);
    expect(stdout.split('\n')[0]).toBe(`false ${sizeOf(`pre-commit.cjs.${style}.`)}`);
  },
);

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
