import { expect, test } from 'vitest';
import { legacyModule } from '../../support/legacy.ts';
import { plan } from './support.ts';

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
