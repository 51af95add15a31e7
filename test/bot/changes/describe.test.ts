import { expect, test } from 'vitest';
import { describeChange } from '../../../bot/changes/describe.ts';

test.each([
  [['  a,'], ['    a,'], 'Change the indentation.'],
  [['{a,b}'], ['{a, b}'], 'Adjust the spacing.'],
  [['a, '], ['a,'], 'Remove trailing whitespace.'],
  [[' f(a,b).'], ['f(a, b).', ''], 'Change the indentation, adjust the spacing, and add a blank line.'],
  [['a.', '', ''], ['a.'], 'Remove blank lines.'],
  [['a.', ' '], ['a.', ''], 'Tidy the blank lines.'],
  [['f() -> a.'], ['f() ->', '    a.'], 'Break this over more lines.'],
  [['[a', ']'], ['[a]'], 'Join these lines.'],
  [['a', ', b'], ['a,', 'b'], 'Move the line breaks.'],
])('%j to %j: %s', (before, after, words) => {
  expect(describeChange({ line: 1, before, after })).toBe(words);
});
