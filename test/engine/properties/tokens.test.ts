import fc from 'fast-check';
import { expect, test } from 'vitest';
import { sameTokens } from '../../../engine/format/edits.ts';
import { Tok } from '../../../engine/syntax/tokens/token-kind.ts';
import { Tokens } from '../../../engine/syntax/tokens/tokens.ts';
import { applyEdits, format, formatChange } from '../../../index.ts';
import { codes, formatted } from '../support.ts';
import { check } from './check.ts';
import { mutate, mutations } from './mutations.ts';
import { form, forms, gaps, program, spaced, textOf } from './programs.ts';

function codeTokens(source) {
  const tokens = new Tokens(Buffer.from(source), 'utf-8');
  const all = Array.from({ length: tokens.count }, (_, at) => at);
  return all.filter((at) => tokens.kind[at] !== Tok.Comment).map((at) => tokens.text(at));
}

test('formatting keeps every token, and settles in one run', () => {
  check([forms], (list) => {
    expect(codeTokens(formatted(textOf(list)))).toEqual(list.flatMap(({ tokens }) => tokens));
  });
});

test('any subset of the edits keeps every token', () => {
  check([forms, fc.func(fc.boolean())], (list, isChosen) => {
    const source = textOf(list);
    const chosen = format(source).edits.filter(({ start }) => isChosen(start));
    expect(codeTokens(applyEdits(source, chosen))).toEqual(list.flatMap(({ tokens }) => tokens));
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

test('a mutated program gives a result or a diagnostic, never a crash', () => {
  check([program, mutations], (source, list) => {
    const mutant = mutate(source, list);
    for (const [result, input] of [
      [format(mutant), mutant],
      [formatChange(source, mutant), mutant],
      [formatChange(mutant, source), source],
    ]) {
      expect(sameTokens(input, result.bytes)).toBe(true);
      for (const code of codes(result)) expect(code).toMatch(/^FMT-\d{4}$/);
    }
  });
});
