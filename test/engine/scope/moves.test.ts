import { describe, expect, test } from 'vitest';
import { format, removedCode } from '../../../index.ts';
import { formattedChange, toCrlf } from '../support.ts';

const legacy = (name) =>
  `${name}( X )->\n  A=${name}:one( X,1 ),\n  B=${name}:two( A,2 ),\n  ${name}( B ).\n`;
const TOTAL = `%% Adds up.\n-spec total( t() )->t().\n${legacy('total')}`;
const file = (...forms) => forms.join('\n');
const takenFrom = (before, after) => ({ movedFrom: () => [removedCode(before, after)] });

describe.each(['efmt', 'erlfmt'])("in %s's style, a legacy function", (style) => {
  const home = file(legacy('a'), TOTAL, legacy('z'));
  const moved = { style, ...takenFrom(home, file(legacy('a'), legacy('z'))) };

  test('keeps its layout when it moves within its file, with CRLF too', () => {
    const after = file(TOTAL, legacy('z'), legacy('a'));
    expect(formattedChange(home, after, { style })).toBe(after);
    expect(formattedChange(home, toCrlf(after), { style })).toBe(toCrlf(after));
  });

  test('keeps it in another file, where a new one beside it is formatted', () => {
    const result = formattedChange(legacy('b'), file(legacy('b'), TOTAL, 'fresh( X )->X+1.\n'), moved);
    expect(result).toContain(TOTAL);
    expect(result).toContain('fresh(X) -> X + 1.');
  });

  test('keeps it in a new file', () => {
    expect(formattedChange(undefined, file('-module( b ).\n', TOTAL), moved)).toMatch(
      new RegExp(`^-module\\(b\\)\\.\n+${TOTAL.replace(/[().]/g, '\\$&')}$`),
    );
  });

  test('has only its touched lines tidied when it is edited on the way', () => {
    const edited = (line) => TOTAL.replace('  total( B )', `${line}\n  total( B )`);
    const [typed, tidy] = [edited('      log( B,3 ),'), edited('  log(B, 3),')];
    expect(formattedChange(legacy('b'), file(legacy('b'), typed), moved)).toContain(tidy);
    const longer = (total) => file(total, legacy('a'), legacy('z'));
    expect(formattedChange(file(legacy('a'), legacy('z'), TOTAL), longer(typed), { style })).toBe(
      longer(tidy),
    );
  });

  test('is new code when its original stays and is edited, but not when only a wrapper stays', () => {
    const leaving = (rest) => ({ style, ...takenFrom(legacy('a'), rest) });
    const edited = leaving(legacy('a').replace('A,2', 'A,3'));
    expect(formattedChange('', legacy('a'), edited)).toBe(format(legacy('a'), { style }).text);
    expect(formattedChange('', legacy('a'), leaving('a( X )->\n  b:a( X ).\n'))).toBe(legacy('a'));
  });

  test('is new code when it is copied, or when only its name is old', () => {
    const copied = { style, ...takenFrom(home, home) };
    expect(formattedChange('', TOTAL, copied)).toBe(format(TOTAL, { style }).text);
    expect(formattedChange('', 'total( X )->\n  a,\n  b.\n', moved)).toBe('total(X) ->\n    a,\n    b.\n');
  });
});

test.each(['efmt', 'erlfmt'])("code in %s's style stays so wherever it moves", (style) => {
  const forms = ['-define(A,1).\n', '-define(LONGER,2).\n', '-spec a(t())->t().\n', legacy('a'), legacy('b')];
  const before = format(forms.join(''), { style }).text;
  const [a, longer, spec, ...functions] = before.split(/(?<=\.\n)\n*/);
  const shuffled = [longer, functions[1], a, '\n\n\n\n', spec, functions[0]].join('');
  expect(formattedChange(before, shuffled, { style })).toBe(format(shuffled, { style }).text);
  const elsewhere = ['-module(b).\n', a, functions[1], functions[0]].join('');
  expect(formattedChange('-module(b).\n', elsewhere, { style, ...takenFrom(before, longer) })).toBe(
    format(elsewhere, { style }).text,
  );
});

test('other files are read only for a form that seems new', () => {
  const movedFrom = () => expect.unreachable();
  expect(formattedChange(legacy('a'), legacy('a').replace('X,1', 'X,7'), { movedFrom })).toContain('(X, 7)');
});
