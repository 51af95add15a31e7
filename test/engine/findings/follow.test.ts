import { expect, test } from 'vitest';
import { follower } from '../../../engine/findings/follow.ts';
import { format } from '../../../engine/format/format.ts';
import { decodedLines } from '../../../engine/text/encoding.ts';

const TEXT = '-module(a).\nf(A)->g("é  \n x",B),% note  \n\n\n\n\tcase C of\n1->D end.\ng()\n->E.';

/** The position of each capital letter. */
const capitals = (bytes) =>
  decodedLines(bytes).flatMap((sourceLine, above) =>
    [...sourceLine].flatMap((character, before) =>
      /[A-Z]/.test(character) ? [{ line: above + 1, column: before + 1, sourceLine }] : [],
    ),
  );

test.each([
  ['UTF-8', Buffer.from(TEXT.replace('é', '😀'))],
  ['Latin-1', Buffer.from(TEXT, 'latin1')],
  ['CRLF and a BOM', Buffer.from(`\ufeff${TEXT.replaceAll('\n', '\r\n')}`)],
])('every variable is found again after formatting: %s', (_, source) => {
  const { bytes } = format(source);
  const follow = follower(source, bytes);
  const moved = capitals(source).map((position) => follow({ position }).position);
  expect(moved).toEqual(capitals(bytes));
  expect(moved).not.toEqual(capitals(source));
});

test('a place among blanks stays with the code of its line', () => {
  const source = Buffer.from('-module(a).\nf()->1.   \ng()->2.\n');
  const { position } = follower(source, format(source).bytes)({ position: { line: 2, column: 9 } });
  expect(position).toEqual({ line: 4, column: 9, sourceLine: 'f() -> 1.' });
});
