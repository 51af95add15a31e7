// The recorded cases hold every construct that erlfmt's style knows, which the generated programs do not.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { outline } from '../../../engine/syntax/outline.ts';
import { Tok } from '../../../engine/syntax/tokens/token-kind.ts';
import { Tokens } from '../../../engine/syntax/tokens/tokens.ts';
import { applyEdits, format } from '../../../index.ts';
import { compareEngines } from '../format/wasm/support.ts';
import { fixture, formatted } from '../support.ts';
import { check } from './check.ts';

/** Each form as its tokens, less comments. A field's dot and its name count as one. */
function formsIn(source) {
  const tokens = new Tokens(Buffer.from(source), 'utf-8');
  return outline(tokens).map(({ first, last }) =>
    Array.from({ length: last - first + 1 }, (_, at) => first + at)
      .filter((at) => tokens.kind[at] !== Tok.Comment && tokens.kind[at - 1] !== Tok.Dot)
      .map((at) => tokens.text(at) + (tokens.kind[at] === Tok.Dot ? tokens.text(at + 1) : '')),
  );
}

const forms = JSON.parse(fixture('erlfmt-cases.json').toString())
  .filter(({ name }) => !/^(unparsable|ignore|pragma)/.test(name))
  .flatMap(({ input }) => formsIn(input));

const BREAKS = ['\n', '\n', '\n\n', ' % after\n', '\n% above\n', '\n% two\n% lines\n\n'];
const gaps = fc.array(fc.constantFrom(...Array(30).fill(' '), ...BREAKS), { minLength: 23, maxLength: 61 });

test("erlfmt's cases, spaced at random, settle in one run, in both builds and by any subset of edits", () => {
  const width = fc.integer({ min: 10, max: 100 });
  check(
    [fc.constantFrom(...forms), gaps, width, fc.func(fc.boolean())],
    (tokens, gapTexts, printWidth, isChosen) => {
      const options = { style: 'erlfmt', printWidth };
      const source = tokens.map((token, at) => token + gapTexts[at % gapTexts.length]).join('');
      const text = formatted(source, options);
      expect(compareEngines(source, options)).toBe(true);
      const { edits } = format(source, options);
      expect(Buffer.from(applyEdits(source, edits)).toString()).toBe(text);
      const chosen = edits.filter(({ start }) => isChosen(start));
      expect(() => applyEdits(source, chosen)).not.toThrow();
    },
  );
});
