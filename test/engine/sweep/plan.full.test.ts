import fc from 'fast-check';
import { expect, test } from 'vitest';
import { format } from '../../../engine/format/format.ts';
import { STYLE_NAMES } from '../../../engine/settings/settings.ts';
import { diffSize } from '../../../engine/sweep/diff-size.ts';
import { legacyFunction } from '../../support/legacy.ts';
import { scratchFolder } from '../../support/scratch.ts';
import { plan } from './support.ts';

const form = fc.constantFrom(
  legacyFunction('f'),
  legacyFunction('g'),
  'h() -> ok.',
  '-define(A,1).\n',
  '-define(LONGER,2). % why\n',
  '-spec h() -> ok.\n',
  '%% note  \n',
  'k(L) ->\n\t[ 1\n\t, 2\n\t].\n',
  'broken( -> .\n',
  "m(X) ->\n    'one'(X), % é\n    [1,\n     2]. % last\n",
);
const file = fc
  .array(fc.tuple(form, fc.constantFrom('\n', '\n\n', ' ', '\n \n\n\n')), { maxLength: 14 })
  .map((parts) => parts.flat().join(''));
const anyStyle = fc.constantFrom(...STYLE_NAMES);

test('repeating ends at the whole-file layout, and only a single form exceeds the budget', async () => {
  const property = fc.asyncProperty(
    file,
    file,
    fc.integer({ min: 1, max: 30 }),
    anyStyle,
    async (a, b, maxLines, style) => {
      const files = { a, b };
      for (let round = 0; ; round++) {
        expect(round).toBeLessThan(60);
        const batch = await plan(files, maxLines, { style });
        if (batch.files.length === 0) break;
        if (batch.lines > maxLines) expect(batch.files.map(({ forms }) => forms.taken)).toEqual([1]);
        for (const { path, bytes } of batch.files) files[path] = Buffer.from(bytes).toString();
      }
      expect(files).toEqual({ a: format(a, { style }).text, b: format(b, { style }).text });
    },
  );
  await fc.assert(property, { seed: 5, numRuns: 150 });
});

test("git's count of lines is never above ours", () => {
  const folder = scratchFolder({ 'a/same': '', 'b/same': '' });
  const sizes = fc.sample(file, { seed: 5, numRuns: 300 }).map((text, index) => {
    const { edits, bytes } = format(text, { style: STYLE_NAMES[index % 2] });
    folder.write(`a/${index}`, text);
    folder.write(`b/${index}`, bytes);
    return diffSize(Buffer.from(text), edits);
  });
  const rows = [
    ...folder
      .run('git', ['diff', '--no-index', '--numstat', 'a', 'b'])
      .stdout.matchAll(/(\d+)\t(\d+)\t.*\/(\d+)/g),
  ];
  expect(rows.length).toBe(sizes.filter((size) => size > 0).length);
  expect(
    rows.filter(([, added, removed, index]) => Math.max(added, removed) > sizes[index]).map(([row]) => row),
  ).toEqual([]);
});
