import { expect, test } from 'vitest';
import { survey } from '../../../engine/format/survey.ts';
import { fileProgress } from '../../../engine/sweep/progress.ts';
import { sweepsLeft } from '../../../engine/sweep/sweeps-left.ts';

test('a form that another formatter changes beyond layout is out of style, though there is no edit', () => {
  const source = Buffer.from('a() -> ok.\n\nb() ->\n    old.\n');
  const formatter = (text) => Buffer.from(Buffer.from(text).toString().replace('old', 'new'));
  const found = survey(source, { formatter });
  expect(found.result.changed).toBe(false);
  expect(fileProgress(source, found)).toEqual({
    lines: { total: 4, inStyle: 2 },
    forms: { total: 2, inStyle: 1 },
    files: { total: 1, inStyle: 0 },
  });
});

test.each([
  [[0, 0], 0],
  [[4, 4, 2], 1],
  [[6, 6, 6], 3],
  [[25, 4], 3],
])('files of %j lines take %i sweeps of 10', (sizes, sweeps) => {
  expect(sweepsLeft(sizes, 10)).toBe(sweeps);
});
