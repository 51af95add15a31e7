import { expect, test } from 'vitest';
import { SPELLINGS } from '../../../engine/syntax/tokens/spellings.ts';
import { isKeyword, Tok } from '../../../engine/syntax/tokens/token-kind.ts';
import { Tokens } from '../../../engine/syntax/tokens/tokens.ts';

const scan = (text) => new Tokens(new TextEncoder().encode(text), 'utf-8');

test('of two symbols that touch, the longest one that fits is read first', () => {
  const symbols = SPELLINGS.filter(({ kind }) => !isKeyword(kind)).sort(
    (a, b) => b.text.length - a.text.length,
  );
  for (const left of symbols) {
    for (const right of symbols) {
      const source = `${left.text}${right.text}a`;
      // At the very start, `#!` opens an escript.
      const tokens = scan(` ${source}`);
      const longest = symbols.find(({ text }) => source.startsWith(text));
      expect({ kind: tokens.kind[0], text: tokens.text(0) }, source).toEqual(longest);
    }
  }
});

test('only the exact spelling is a keyword', () => {
  for (const { kind, text } of SPELLINGS.filter(({ kind }) => isKeyword(kind))) {
    const lookalikes = [
      `${text}s`,
      `${text[0]}_${text.slice(2)}`,
      `${text}_______${text.at(-1)}`,
      `${text}é`,
    ];
    expect([text, ...lookalikes].map((word) => scan(word).kind[0])).toEqual([
      kind,
      ...lookalikes.map(() => Tok.Atom),
    ]);
  }
});

test('each of many similar names keeps its own text', () => {
  const names = Array.from({ length: 20_000 }, (_, n) => `name${n}`);
  const tokens = scan(names.join(' '));
  expect(names.map((_, index) => tokens.text(index))).toEqual(names);
});
