import fc from 'fast-check';
import { expect, test } from 'vitest';
import { format, formatChange } from '../../../index.ts';
import { formatted, formattedChange, toCrlf } from '../support.ts';
import { check } from './check.ts';
import { change } from './edits.ts';
import { forms, functionForm, program, spacedForm, textOf } from './programs.ts';

const parses = (source) => format(source).diagnostics.length === 0;

test('rule 1: a new function gets the whole-file layout, blank lines included', () => {
  const added = spacedForm(functionForm(fc.constant(['brand_new'])));
  check([forms, added, fc.nat()], (list, { text }, place) => {
    const at = place % (list.length + 1);
    const after = textOf(list.toSpliced(at, 0, { text: `\n${text}\n\n` }));
    const newFunction = (source) => /\n*^brand_new.*?(?<!\.)\.\n+/ms.exec(source)[0];
    expect(newFunction(formattedChange(textOf(list), after))).toBe(newFunction(formatted(after)));
  });
});

test('rule 2: a file in style stays in style', () => {
  check([program, change], (source, edit) => {
    const before = formatted(source);
    const after = edit(before);
    fc.pre(parses(after));
    expect(formattedChange(before, after)).toBe(formatted(after));
  });
});

test('rule 3: a statement added to legacy code takes its indentation, and nothing else moves', () => {
  const indentation = fc.constantFrom('  ', '   ', '    ', '\t', '\t  ');
  const statement = spacedForm(functionForm(fc.constant(['g']))).map(
    ({ text }) => `fun ${text.slice(1, -1).replace(/;\s*g\b/g, ';')} end`,
  );
  check([program, indentation, indentation, statement, program], (above, old, typed, legacy, below) => {
    const text = (added) => `${above}legacy(X)->\n${old}first(X,1),\n${added}${old}${legacy}.\n${below}`;
    fc.pre(parses(text('')));
    expect(formattedChange(text(''), text(`${typed}Y=new( X,[1,2] ), \n`))).toBe(
      text(`${old}Y = new(X, [1, 2]),\n`),
    );
  });
});

test('rule 3: legacy forms that a change does not reach keep every byte', () => {
  check([forms, program, change], (list, edited, edit) => {
    // Constants and macro calls may depend on the edited part.
    const others = textOf(list.filter(({ tokens }) => !tokens.includes('define') && !tokens.includes('?')));
    const fence = (part) => `${others}-fence( 1).\n${part}`;
    const after = fence(edit(edited));
    expect(formatChange(fence(edited), after).text.slice(0, others.length)).toBe(others);
  });
});

test('rule 4: off regions and broken forms keep every byte', () => {
  check([program, program, program, change], (above, inside, below, edit) => {
    const region = (text) => `%% @efmt:off\n${text}%% @efmt:on`;
    const text = (outside, part, broken) => `${outside(above)}${region(part)}\n${broken}\n${outside(below)}`;
    const before = text((part) => part, inside, 'broken( ) ->\n ok.');
    const broken = 'broken( X )->\n   {X,,  1}.';
    const result = formatChange(before, text(edit, edit(inside), broken)).text;
    expect(result).toContain(region(edit(inside)));
    expect(result).toContain(broken);
  });
});

test('rule 5: a second run finds nothing, and the whole-file layout is the same', () => {
  check(
    [program, change],
    (before, edit) => {
      const after = edit(before);
      fc.pre(parses(after));
      const result = formattedChange(before, after);
      expect(formatChange(before, toCrlf(after)).text).toBe(toCrlf(result));
    },
    250,
  );
});
