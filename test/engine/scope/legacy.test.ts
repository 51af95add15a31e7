import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { fixture, formattedChange, toCrlf } from '../support.ts';

// A fixture is an edit, with lines marked as in a diff, then `=====`, then the wanted result.
const names = readdirSync(new URL('../../fixtures/changes', import.meta.url));

test.each(names)('rule 3: %s', (name) => {
  const [edit, wanted] = fixture(`changes/${name}`).toString().split('=====\n');
  const without = (mark) => edit.replace(new RegExp(`^[${mark}].*\n|^.`, 'gm'), '');
  const [before, after] = [without('+'), without('-')];
  expect(formattedChange(before, after)).toBe(wanted);
  expect(formattedChange(before, toCrlf(after))).toBe(toCrlf(wanted));
  expect(formattedChange(`\ufeff${before}`, `\ufeff${after}`)).toBe(`\ufeff${wanted}`);
});
