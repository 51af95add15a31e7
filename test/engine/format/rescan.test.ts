import fc from 'fast-check';
import { expect, test } from 'vitest';
import { repeatsTokens, rescan } from '../../../engine/format/rescan.ts';
import { firstChangedToken } from '../../../engine/syntax/tokens/token-check.ts';
import { Tokens } from '../../../engine/syntax/tokens/tokens.ts';

const FORMS = ['f() -> 1.\n', 'g() -> "é".\r\n', '-doc """\n  a.\n  """.\n', '% b.\n'];
const HAZARDS = [
  ...'"\'$%.#~\\1 \n\r\ufeff\u00a0',
  '"""\n',
  '~"""\n',
  '#r',
  '#!',
  '. a',
  '<<<<<<< ',
  '>>>>>>>',
  '.\n',
];
const hazard = fc.constantFrom(...HAZARDS);
const text = fc.array(fc.oneof({ arbitrary: fc.constantFrom(...FORMS), weight: 5 }, hazard), {
  maxLength: 12,
});
const insertion = fc.array(fc.oneof(hazard, fc.constantFrom(' ', ...FORMS)), { maxLength: 3 });

const columns = ({ kind, start, end, line, endLine }) => [kind, start, end, line, endLine].join('\n');

test('whatever is edited, reusing tokens gives what a fresh scan does', () => {
  let repeated = 0;
  fc.assert(
    fc.property(text, fc.nat(), fc.nat(3), insertion, (pieces, place, removed, inserted) => {
      const old = pieces.join('');
      const at = place % (old.length + 1);
      const bytes = Buffer.from(old.slice(0, at) + inserted.join('') + old.slice(at + removed));
      const known = new Tokens(Buffer.from(old), 'utf-8');
      expect(columns(rescan({ bytes, encoding: 'utf-8' }, known))).toBe(columns(new Tokens(bytes, 'utf-8')));
      if (!repeatsTokens(known, bytes)) return;
      repeated++;
      expect(firstChangedToken(known, bytes)).toBe(-1);
    }),
    { seed: 5, numRuns: 2000 },
  );
  expect(repeated).toBeGreaterThan(50);
});
