import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { format, formatChange } from '../../../index.ts';
import { formatted, formattedChange, settledChange, toCrlf } from '../support.ts';
import { check, STYLES } from './check.ts';
import { change } from './edits.ts';
import { forms, functionForm, program, spacedForm, textOf } from './programs.ts';

const parses = (source, options) => format(source, options).diagnostics.length === 0;

/** Formatting `{ {ok} }` can make a file look like a template, so there the whole-file layout may differ. */
function changeOfAnyCode(before, after, options) {
  const mayGainTag = /\{\s*\{[\s\w.-]+\}\s*\}/.test(after);
  return mayGainTag ? settledChange(before, after, options).text : formattedChange(before, after, options);
}

describe.each(STYLES)("in %s's style", (_, style) => {
  test('rule 1: a new function gets the whole-file layout, blank lines included', () => {
    const added = spacedForm(functionForm(fc.constant(['brand_new'])));
    check([style, forms, added, fc.nat()], (options, list, { text }, place) => {
      const at = place % (list.length + 1);
      const after = textOf(list.toSpliced(at, 0, { text: `\n${text}\n\n` }));
      const newFunction = (source) => /\n*^brand_new.*?(?<!\.)\.\n+/ms.exec(source)[0];
      expect(newFunction(changeOfAnyCode(textOf(list), after, options))).toBe(
        newFunction(formatted(after, options)),
      );
    });
  });

  test('rule 2: a file in style stays in style', () => {
    check([style, program, change], (options, source, edit) => {
      const before = formatted(source, options);
      const after = edit(before);
      fc.pre(parses(after, options));
      expect(formattedChange(before, after, options)).toBe(formatted(after, options));
    });
  });

  test('rule 3: a statement added to legacy code takes its indentation, and nothing else moves', () => {
    const indentation = fc.constantFrom('  ', '   ', '    ', '\t', '\t  ');
    const statement = spacedForm(functionForm(fc.constant(['g']))).map(
      ({ text }) => `fun ${text.slice(1, -1).replace(/;\s*g\b/g, ';')} end`,
    );
    check(
      [style, program, indentation, indentation, statement, program],
      (options, above, old, typed, legacy, below) => {
        const text = (added) => `${above}legacy(X)->\n${old}first(X,1),\n${added}${old}${legacy}.\n${below}`;
        fc.pre(parses(text(''), options));
        expect(
          formattedChange(text(''), text(`${typed}Y=new( X,[1,2] ), \n`), { style: options.style }),
        ).toBe(text(`${old}Y = new(X, [1, 2]),\n`));
      },
    );
  });

  test('rule 3: legacy forms that a change does not reach keep every byte', () => {
    check([style, forms, program, change], (options, list, edited, edit) => {
      // Constants and macro calls may depend on the edited part.
      const others = textOf(list.filter(({ tokens }) => !tokens.includes('define') && !tokens.includes('?')));
      const fence = (part) => `${others}-fence( 1).\n${part}`;
      const after = fence(edit(edited));
      expect(formatChange(fence(edited), after, options).text.slice(0, others.length)).toBe(others);
    });
  });

  test('rule 4: off regions and broken forms keep every byte', () => {
    check([style, program, program, program, change], (options, above, inside, below, edit) => {
      const region = (text) => `%% @efmt:off\n${text}%% @efmt:on`;
      const text = (outside, part, broken) =>
        `${outside(above)}${region(part)}\n${broken}\n${outside(below)}`;
      const before = text((part) => part, inside, 'broken( ) ->\n ok.');
      const broken = 'broken( X )->\n   {X,,  1}.';
      const result = formatChange(before, text(edit, edit(inside), broken), options).text;
      expect(result).toContain(region(edit(inside)));
      expect(result).toContain(broken);
    });
  });

  test('rule 5: a second run finds nothing, and the whole-file layout is the same', () => {
    check([style, program, change], (options, before, edit) => {
      const after = edit(before);
      fc.pre(parses(after, options));
      // A wrap may outlast `fmt`, so this is at a width that calls for none.
      changeOfAnyCode(before, after, { ...options, printWidth: 1000 });
      const { text } = formatChange(before, after, options);
      expect(formatChange(before, text, options).text).toBe(text);
      // In a string that gets cut, a CR is part of the text.
      if (!options.style || !after.includes('two\n'))
        expect(formatChange(before, toCrlf(after), options).text).toBe(toCrlf(text));
    });
  });
});
