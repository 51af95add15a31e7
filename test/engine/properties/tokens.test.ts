import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { sameProgram, sameTokens } from '../../../engine/format/edits.ts';
import { Tok } from '../../../engine/syntax/tokens/token-kind.ts';
import { Tokens } from '../../../engine/syntax/tokens/tokens.ts';
import { applyEdits, format, formatChange } from '../../../index.ts';
import { codes, formatted } from '../support.ts';
import { check, STYLES } from './check.ts';
import { mutate, mutations } from './mutations.ts';
import { form, forms, gaps, program, spaced, textOf } from './programs.ts';

function texts(source, ofComments) {
  const tokens = new Tokens(Buffer.from(source), 'utf-8');
  const all = Array.from({ length: tokens.count }, (_, at) => at);
  return all.filter((at) => (tokens.kind[at] === Tok.Comment) === ofComments).map((at) => tokens.text(at));
}

describe.each(STYLES)("in %s's style", (name, style) => {
  const isSame = name === 'efmt' ? sameTokens : sameProgram;

  function expectKept(list, result) {
    const code = texts(result, false).join('\0');
    // Of the closed list's respellings, the programs call only for this one.
    const uncut = name === 'efmt' ? code : code.replaceAll('"two\\n"\0" lines"', '"two\n lines"');
    expect(uncut.split('\0')).toEqual(list.flatMap(({ tokens }) => tokens));
    expect(texts(result, true).sort()).toEqual(texts(textOf(list), true).sort());
  }

  test('formatting keeps every token, and settles in one run', () => {
    check([style, forms], (options, list) => expectKept(list, formatted(textOf(list), options)));
  });

  test('any subset of the edits keeps every token', () => {
    check([style, forms, fc.func(fc.boolean())], (options, list, isChosen) => {
      const source = textOf(list);
      const chosen = format(source, options).edits.filter(({ start }) => isChosen(start));
      expectKept(list, applyEdits(source, chosen));
    });
  });

  test('a mutated program gives a result or a diagnostic, never a crash', () => {
    check([style, program, mutations], (options, source, list) => {
      const mutant = mutate(source, list);
      for (const [result, input] of [
        [format(mutant, options), mutant],
        [formatChange(source, mutant, options), mutant],
        [formatChange(mutant, source, options), source],
      ]) {
        expect(isSame(input, result.bytes)).toBe(true);
        for (const code of codes(result)) expect(code).toMatch(/^FMT-\d{4}$/);
      }
    });
  });
});

test('the token check accepts other whitespace, and nothing else', () => {
  const blanks = gaps.map((texts) => texts.map((text) => text.replace(/%.*/, '')));
  check([form, blanks, blanks, fc.nat()], (tokens, first, second, place) => {
    const source = spaced(tokens, first);
    const at = place % tokens.length;
    expect(sameTokens(source, spaced(tokens, second))).toBe(true);
    expect(sameTokens(source, spaced(tokens.toSpliced(at, 1), second))).toBe(false);
    expect(sameTokens(source, spaced(tokens.with(at, `${tokens[at]}1`), second))).toBe(false);
  });
});
