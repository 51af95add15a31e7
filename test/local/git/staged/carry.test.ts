import fc from 'fast-check';
import { expect, test } from 'vitest';
import { sameTokens } from '../../../../engine/format/edits.ts';
import { format } from '../../../../engine/format/format.ts';
import { carryEdits } from '../../../../local/git/staged/carry.ts';
import { crlf } from '../../../support/shop.ts';

function carry(staged, workTree) {
  const { bytes, complete } = carryEdits(Buffer.from(staged), format(staged).edits, Buffer.from(workTree));
  return { text: Buffer.from(bytes).toString(), complete };
}

test('a line is indented although the line above it has an unstaged edit', () => {
  expect(carry('f() ->\n    a,\nb.\n', 'f() ->\n    c( ),\nb.\n')).toEqual({
    text: 'f() ->\n    c( ),\n    b.\n',
    complete: true,
  });
});

test('lines are not joined over an unstaged comment', () => {
  const workTree = 'f\n% why\n() -> 1.\n';
  expect(carry('f\n() -> 1.\n', workTree)).toEqual({ text: workTree, complete: false });
});

test('lines that an unstaged edit put inside a string are left alone', () => {
  const workTree = 'doc() -> "\nf( )->1.\n".\n';
  expect(carry('f( )->1.\n', workTree)).toEqual({ text: workTree, complete: false });
});

test('line ends that the work tree already has are not added again', () => {
  const workTree = '% draft\na() -> 1.\n\n\nb() -> 2.\n';
  expect(carry('a() -> 1.\nb() -> 2.', workTree).text).toBe(workTree);
});

const gap = fc.constantFrom(' ', '  ', '\t', '\n', ' \n  ', '\n\n\n\n', ' % é \n');
const TOKENS = 'f ( X ) -> case X of a -> [ 1 , 2 ] ; _ -> "é" end . g ( ) -> ok .'.split(' ');
const program = fc
  .array(gap, { minLength: TOKENS.length, maxLength: TOKENS.length })
  .map((gaps) => TOKENS.map((token, index) => token + gaps[index]).join(''));
const seeded = { seed: 3, numRuns: 300 };

test('with no unstaged edit, the work tree gets the formatted text in its own line ends', () => {
  fc.assert(
    fc.property(program, (code) => {
      const staged = `%% top\n${code}`;
      expect(carry(staged, staged)).toEqual({ text: format(staged).text, complete: true });
      expect(carry(staged, crlf(staged))).toEqual({ text: crlf(format(staged).text), complete: true });
    }),
    seeded,
  );
});

test('an unstaged line survives byte for byte, wherever it is', () => {
  fc.assert(
    fc.property(program, fc.nat(), fc.nat(1), (staged, place, replaced) => {
      const lines = staged.split('\n');
      const workTree = lines.toSpliced(place % lines.length, replaced, '  my( own,line )').join('\n');
      const { text } = carry(staged, workTree);
      expect(text.split('\n')).toContain('  my( own,line )');
      expect(sameTokens(Buffer.from(text), Buffer.from(workTree))).toBe(true);
    }),
    seeded,
  );
});
