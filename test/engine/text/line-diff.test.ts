import fc from 'fast-check';
import { expect, test } from 'vitest';
import { diffLines, matchLines, touchedLines } from '../../../engine/text/line-diff.ts';

function patched(before, after) {
  let lines = before;
  for (const { beforeStart, beforeEnd, afterStart, afterEnd } of diffLines(before, after).reverse()) {
    lines = [...lines.slice(0, beforeStart), ...after.slice(afterStart, afterEnd), ...lines.slice(beforeEnd)];
  }
  return lines;
}

test('the hunks turn one text into the other', () => {
  const lines = fc.array(fc.constantFrom('a', 'b', 'c', ''), { maxLength: 30 });
  const property = fc.property(lines, lines, (before, after) => {
    expect(patched(before, after)).toEqual(after);
  });
  fc.assert(property, { seed: 1 });
});

test('a long text is cut into pieces without losing matches', () => {
  const before = Array.from({ length: 10_000 }, (_, n) => (n % 2 ? 'end' : `line ${n}`));
  const after = before.map((line, n) => (n % 100 === 50 ? 'end' : line));
  expect(matchLines(before, after).filter((origin) => origin < 0)).toHaveLength(100);
});

test('touched lines count from 1, and neither deletions nor CRLF add any', () => {
  expect(touchedLines('a\nb\nc\nd\n', 'a\r\nB\r\nx\r\nc\r\n')).toEqual([{ first: 2, last: 3 }]);
  expect(touchedLines(undefined, 'a\n')).toEqual([{ first: 1, last: 1 }]);
});
