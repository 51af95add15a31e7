import { expect, test } from 'vitest';
import { survey } from '../../../engine/format/survey.ts';

test('tells the state, lines and edits of each form', () => {
  const source = '-module(a).\n% Note.\n-b( 1).\n-c(,).\n% @efmt:off\n-d( 2).\n';
  const { forms, result } = survey(source);
  expect(forms.map(({ state, lines, edits }) => [state, lines.first, lines.last, edits.length])).toEqual([
    ['in-style', 1, 1, 0],
    ['unformatted', 2, 3, 1],
    ['broken', 4, 4, 0],
    ['off', 5, 6, 0],
  ]);
  expect(forms.flatMap((form) => form.edits)).toEqual(result.edits);
});
