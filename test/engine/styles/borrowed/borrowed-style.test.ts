import { expect, test } from 'vitest';
import { survey } from '../../../../engine/format/survey.ts';
import { format, formatChange } from '../../../../index.ts';
import { codes, formattedChange } from '../../support.ts';

const rewriting = (rewrite) => ({
  formatter: (bytes) => Buffer.from(rewrite(Buffer.from(bytes).toString())),
});
const wideCommas = rewriting((text) => text.replace(/, */g, ',  '));

test('its gaps are the wanted ones, in new forms and on touched lines only', () => {
  const before = 'f() ->\n  g(1,2),\n  ok.\n';
  const after = 'f() ->\n  g(1,2),\n  g(3,4).\nh()->{5,6}.\n';
  expect(formattedChange(before, after, wideCommas)).toBe('f() ->\n  g(1,2),\n  g(3,  4).\nh()->{5,  6}.\n');
});

test('a form whose tokens it changes is left alone and reported', () => {
  const unquoting = rewriting((text) => text.replaceAll("'", '').replaceAll(',', ', '));
  const result = format("f() -> {'a',b}.\ng() -> {a,b}.\n", unquoting);
  expect(result.text).toBe("f() -> {'a',b}.\ng() -> {a, b}.\n");
  expect(result.diagnostics).toMatchObject([
    { code: 'FMT-0010', severity: 'warning', position: { line: 1 } },
  ]);
});

test('a base that it refuses does not count as in style', () => {
  const before = 'f() ->\n  g(1,2),\n  refused.\n';
  const formatter = (bytes) =>
    Buffer.from(bytes).includes('refused') ? undefined : wideCommas.formatter(bytes);
  const result = formatChange(before, before.replace('refused', '{3,4}'), { formatter });
  expect([result.text, codes(result)]).toEqual(['f() ->\n  g(1,2),\n  {3,  4}.\n', []]);
});

test('a formatter that never settles is applied once', () => {
  const restless = rewriting((text) => text.replaceAll(',', ' ,'));
  expect(formatChange('f()->1.\n', 'f()->1.\ng()->h(A,B).\n', restless).text).toBe(
    'f()->1.\ng()->h(A ,B).\n',
  );
});

test('it gets the rewrites of the closed list in a new form, and not in a legacy one', () => {
  const lifting = rewriting((text) => text.replace(/^(.*\S) +(% .*)$/gm, '$2\n$1').replaceAll('$ ', '$\\s'));
  const before = 'f() -> [1,$ ]. % old\r\n';
  const after = 'f() -> [2,$ ]. % old\r\ng() -> [3,$ ]. % new\r\n';
  const formatter = (bytes) => lifting.formatter(Buffer.from(bytes).toString().replaceAll('\r', ''));
  expect(formattedChange(before, after, { formatter })).toBe(
    'f() -> [2,$ ]. % old\r\n% new\r\ng() -> [3,$\\s].\r\n',
  );
});

test('a form that it changes beyond the list is not in style, even if only its comment differs', () => {
  const shouting = rewriting((text) => text.replace('% quiet', '% LOUD'));
  const { forms, result } = survey('% quiet\nf() -> a.\ng() -> b.\n', shouting);
  expect([forms.map(({ state }) => state), codes(result)]).toEqual([
    ['unformatted', 'in-style'],
    ['FMT-0010'],
  ]);
});
