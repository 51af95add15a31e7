import fc from 'fast-check';
import { expect, test } from 'vitest';
import { unifiedDiff } from '../../../cli/output/diff.ts';
import { scratchFolder } from '../../support/scratch.ts';

const bytes = (text) => Buffer.from(text, 'latin1');

test('git applies the diff of any two texts', () => {
  const line = fc.constantFrom('a\n', 'b\n', 'c\r\n', '\n', '\xe9\n', '-- x\n', 'tail');
  const pair = fc
    .array(fc.tuple(line, fc.option(line, { freq: 2 }), fc.nat(5)), { size: 'medium' })
    .map((rows) => [
      rows.map(([old]) => old).join(''),
      rows.map(([old, fresh, chance]) => (chance === 0 ? (fresh ?? '') : old)).join(''),
    ]);
  const pairs = [['', 'a\n'], ['a\n', ''], ...fc.sample(pair, { seed: 1, numRuns: 200 })];
  const folder = scratchFolder(Object.fromEntries(pairs.map(([before], n) => [n, bytes(before)])));
  const diffs = pairs.map(([before, after], n) => unifiedDiff(`${n}`, bytes(before), bytes(after), false));
  expect(folder.run('git', ['apply'], { input: Buffer.concat(diffs) }).status).toBe(0);
  expect(pairs.map((_, n) => folder.read(`${n}`, 'latin1'))).toEqual(pairs.map(([, after]) => after));
});

test('a coloured diff is UTF-8, without the control characters of the file', () => {
  const diff = unifiedDiff('a.erl', bytes('\xe9\x1b[2J\r\n'), bytes('b\r\n'), true);
  expect(diff.toString()).toContain('\x1b[31m-é\ufffd[2J\x1b[0m\n\x1b[32m+b\x1b[0m\n');
});
