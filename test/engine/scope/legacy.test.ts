import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { diffWithout, fixture, formattedChange, settledChange, toCrlf } from '../support.ts';

// A fixture is an edit, with lines marked as in a diff, then `=====`, then the wanted result.
const names = readdirSync(new URL('../../fixtures/changes', import.meta.url));

const NARROW = { efmt: { lineLength: 50 }, erlfmt: { style: 'erlfmt', printWidth: 50 } };

function optionsFor(name) {
  if (name.startsWith('erlfmt-')) return NARROW.erlfmt;
  return name.includes('within-the-length') ? NARROW.efmt : {};
}

/** erlfmt keeps the break after an opening bracket, so a wrap may outlast `fmt`. */
const wrapped = (before, after, options) => settledChange(before, after, options).text;

test.each(names)('rule 3: %s', (name) => {
  const [edit, wanted] = fixture(`changes/${name}`).toString().split('=====\n');
  const [before, after] = [diffWithout(edit, '+'), diffWithout(edit, '-')];
  const tidy = (from, to) =>
    (name.startsWith('erlfmt-long') ? wrapped : formattedChange)(from, to, optionsFor(name));
  expect(tidy(before, after)).toBe(wanted);
  expect(tidy(before, toCrlf(after))).toBe(toCrlf(wanted));
  expect(tidy(`\ufeff${before}`, `\ufeff${after}`)).toBe(`\ufeff${wanted}`);
});
