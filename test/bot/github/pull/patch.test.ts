import fc from 'fast-check';
import { expect, test } from 'vitest';
import { anchorableRanges, revertPatch } from '../../../../bot/github/pull/patch.ts';
import { scratchFolder } from '../../../support/scratch.ts';

test("undoing git's own patch gives the old bytes", () => {
  const folder = scratchFolder();
  const line = fc.constantFrom('a\n', 'b\r\n', '\n', '--x\n', '@@ -1 +1 @@\n', '\\ y\n', 'é\n', 'z');
  const text = fc.array(line, { maxLength: 30, size: 'max' }).map((lines) => lines.join(''));
  const property = fc.property(text, text, (before, after) => {
    fc.pre(before !== after);
    folder.write('before', before);
    folder.write('after', after);
    const diff = folder.run('git', ['diff', '--no-index', '-U1', 'before', 'after']).stdout;
    const patch = diff.slice(diff.indexOf('\n@@') + 1, -1);
    expect(revertPatch(Buffer.from(after), patch).bytes.toString()).toBe(before);
  });
  fc.assert(property, { seed: 4, numRuns: 60 });
});

test.each([
  ['cut short', '@@ -1,2 +1,2 @@\n-a\n+b'],
  ['of another file', '@@ -1 +1 @@\n-a\n+c'],
  ['absent', undefined],
])('a patch that is %s is not used', (_, patch) => {
  expect(revertPatch(Buffer.from('b\n'), patch)).toBeUndefined();
});

test('a deleted line that is not ASCII leaves the old bytes uncertain', () => {
  expect(revertPatch(Buffer.from('b\n'), '@@ -1 +1 @@\n-é\n+b').certain).toBe(false);
});

test('deleted lines and the ends of hunks bound what a suggestion may cover', () => {
  expect(anchorableRanges('@@ -1,3 +1,3 @@\n a\n-b\n+c\n d\n@@ -9 +9,2 @@\n e\n+f')).toEqual([
    { first: 1, last: 1 },
    { first: 2, last: 3 },
    { first: 9, last: 10 },
  ]);
});
