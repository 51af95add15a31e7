import fc from 'fast-check';
import { expect, test } from 'vitest';
import { sameProgram, sameTokens } from '../../../../engine/format/edits.ts';
import { format } from '../../../../engine/format/format.ts';
import { carryEdits } from '../../../../local/git/staged/carry.ts';
import { crlf } from '../../../support/shop.ts';

function carry(staged, workTree, options = {}) {
  const { bytes, complete } = carryEdits(
    Buffer.from(staged),
    format(staged, options).edits,
    Buffer.from(workTree),
  );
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

const ERLFMT = { style: 'erlfmt' };

test('a comment is moved with its text intact, in the line ends of the work tree', () => {
  const staged = 'f() ->\n    a, % é😀\n    maybe.\n';
  expect(carry(staged, crlf(`${staged}% draft\n`), ERLFMT)).toEqual({
    text: crlf("f() ->\n    % é😀\n    a,\n    'maybe'.\n% draft\n"),
    complete: true,
  });
});

test('a comment is moved in Latin-1', () => {
  const latin1 = (text) => Buffer.from(`%% coding: latin-1\nf() ->\n${text}`, 'latin1');
  const staged = latin1('    a, % é\n    b.\n');
  const { bytes } = carryEdits(staged, format(staged, ERLFMT).edits, latin1('    a, % é\n    c.\n'));
  expect(bytes).toEqual(latin1('    % é\n    a,\n    c.\n'));
});

test('a comment with an unstaged edit is neither moved nor doubled', () => {
  expect(carry('f() ->\n    a, % old\n    b( ).\n', 'f() ->\n    a, % new\n    b( ).\n', ERLFMT)).toEqual({
    text: 'f() ->\n    a, % new\n    b().\n',
    complete: false,
  });
});

test('half of a pair of parentheses is never dropped', () => {
  const code = (last) => `f() ->\n    ((a(\n        1,\n        ${last}\n    ))).\n`;
  for (const workTree of [code(3), code('2) + (3')]) {
    expect(sameProgram(carry(code(2), workTree, ERLFMT).text, workTree)).toBe(true);
  }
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

test("with erlfmt's rewrites too, the program and the unstaged line survive", () => {
  fc.assert(
    fc.property(program, fc.nat(), fc.nat(1), (staged, place, replaced) => {
      expect(carry(staged, staged, ERLFMT)).toEqual({ text: format(staged, ERLFMT).text, complete: true });
      const lines = staged.split('\n');
      const workTree = lines.toSpliced(place % lines.length, replaced, '  my( own,line ) % mine').join('\n');
      const { text } = carry(staged, workTree, ERLFMT);
      expect(text.split('\n')).toContain('  my( own,line ) % mine');
      expect(sameProgram(text, workTree)).toBe(true);
    }),
    { ...seeded, numRuns: 100 },
  );
});
