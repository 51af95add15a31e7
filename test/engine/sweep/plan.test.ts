import fc from 'fast-check';
import { expect, test } from 'vitest';
import { format } from '../../../engine/format/format.ts';
import { survey } from '../../../engine/format/survey.ts';
import { STYLE_NAMES } from '../../../engine/settings/settings.ts';
import { diffSize } from '../../../engine/sweep/diff-size.ts';
import { planSweep } from '../../../engine/sweep/plan.ts';
import { legacyFunction, legacyModule } from '../../support/legacy.ts';
import { scratchFolder } from '../../support/scratch.ts';

async function plan(files, maxLines, { style, ...more } = {}) {
  const reads = [];
  const result = await planSweep({
    candidates: Object.keys(files).map((path) => ({ path })),
    maxLines,
    read(path) {
      reads.push(path);
      return { source: Buffer.from(files[path]), survey: survey(files[path], { style }) };
    },
    ...more,
  });
  const taken = result.files.map(({ path, forms }) => (forms.left > 0 ? `part of ${path}` : path));
  return { ...result, taken, reads };
}

/** Each form is one line to rewrite. */
const untidy = (lines) => Array.from({ length: lines }, (_, index) => `-a({b,${index}}).\n`).join('');

test('whole files are taken in order, and one that would fit a later batch is not split', async () => {
  const files = { a: untidy(6), b: untidy(6), tidy: '-a(1).\n', c: untidy(3) };
  expect(await plan(files, 10)).toMatchObject({ taken: ['a', 'c'], lines: 9 });
});

test('a file larger than any batch gets the room that whole files leave', async () => {
  const files = { huge: untidy(30), other: untidy(30), small: untidy(4) };
  expect(await plan(files, 10)).toMatchObject({ taken: ['small', 'part of huge'], lines: 10 });
});

test('a form above the budget goes alone', async () => {
  expect((await plan({ big: legacyModule('m'), small: untidy(1) }, 3)).taken).toEqual(['small']);
  const { files } = await plan({ big: legacyModule('m'), other: legacyModule('n') }, 3);
  expect(files.map(({ path, forms }) => [path, forms.taken])).toEqual([['big', 1]]);
});

test('files are read only as far as the choice needs', async () => {
  const files = { a: untidy(6), b: untidy(6), c: untidy(6), d: untidy(4), e: untidy(1) };
  expect((await plan(files, 10)).reads).toEqual(['a', 'b', 'c', 'd']);
  expect((await plan(files, 10, { lookAhead: 1 })).reads).toEqual(['a', 'b']);
  const candidates = [6, 6, 0, 4].map((lines, index) => ({ path: 'abcd'[index], lines }));
  expect((await plan(files, 10, { candidates })).reads).toEqual(['a', 'd']);
});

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
