import { expect, test } from 'vitest';
import { listedRevisions, withRevision } from '../../../engine/sweep/ignore-revs.ts';

const [A, B] = ['a'.repeat(40), 'b'.repeat(40)];
const add = (text, commit) =>
  Buffer.from(withRevision(text === undefined ? undefined : Buffer.from(text, 'latin1'), commit)).toString(
    'latin1',
  );

test.each([
  [undefined, `# Commits that changed only formatting\n${B}\n`],
  [`${A}\n`, `${A}\n${B}\n`],
  [A, `${A}\n${B}\n`],
  [`# caf\xe9\r\n${A}\r\n`, `# caf\xe9\r\n${A}\r\n${B}\r\n`],
  [`${B} # already here\n`, `${B} # already here\n`],
  [`# ${B}\n`, `# ${B}\n${B}\n`],
])('a commit is added to %j', (before, after) => {
  expect(add(before, B)).toBe(after);
});

test('only full hashes are read from the list', () => {
  const list = `# ${B}\n  ${A.toUpperCase()}  # why\nabc123\n${'c'.repeat(64)}\r\n`;
  expect(listedRevisions(Buffer.from(list))).toEqual([A, 'c'.repeat(64)]);
});
