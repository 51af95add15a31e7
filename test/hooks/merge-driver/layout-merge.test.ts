import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { applyEdits, sameTokens } from '../../../engine/format/edits.ts';
import { format } from '../../../engine/format/format.ts';
import { survey } from '../../../engine/format/survey.ts';
import { settleLayout } from '../../../hooks/merge-driver/layout-merge.ts';
import { toText, tryMerge } from '../../../hooks/merge-driver/text-merge.ts';
import { legacyFunction } from '../../support/legacy.ts';

/** What the two sides do to one function. */
const FATES = {
  kept: {},
  editedByUs: { ours: 'edit' },
  editedByThem: { theirs: 'edit' },
  followedByTheirs: { theirs: 'add' },
  editedByBoth: { ours: 'edit', theirs: 'edit', conflicts: true },
  editedAndDeleted: { ours: 'edit', theirs: 'delete', conflicts: true },
};

function moduleOf(fates, ...sides) {
  const functions = fates.map((fate, n) => {
    let text = legacyFunction(`f${n}`);
    for (const side of sides) {
      const action = FATES[fate][side];
      if (action === 'edit') text = text.replace('_ok(', `_${side}(`);
      if (action === 'add') text += `\n${legacyFunction(`added${n}_${side}`)}`;
      if (action === 'delete') text = '';
    }
    return `${text}\nbetween${n}()->\n  ${n}.\n\n`;
  });
  return `-module(m).\n\n${functions.join('')}`;
}

test('after a sweep of any part, no edit is lost, and only real conflicts are left', () => {
  const anyFates = fc.array(fc.constantFrom(...Object.keys(FATES)), { minLength: 1, maxLength: 3 });
  const property = fc.property(anyFates, fc.integer({ min: 1, max: 8 }), (fates, swept) => {
    const [base, legacy, theirs] = [[], ['ours'], ['theirs']].map((sides) => moduleOf(fates, ...sides));
    const edits = survey(legacy)
      .forms.slice(0, swept)
      .flatMap((form) => form.edits);
    const { text, isClean } = tryMerge(
      settleLayout({ base, ours: toText(applyEdits(legacy, edits)), theirs }, {}),
    );

    expect(isClean).toBe(!fates.some((fate) => FATES[fate].conflicts));
    if (isClean) expect(sameTokens(text, moduleOf(fates, 'ours', 'theirs'))).toBe(true);
    for (const name of (legacy + theirs).match(/\w+_(ours|theirs)\b/g) ?? []) expect(text).toContain(name);
  });
  fc.assert(property, { seed: 5, numRuns: 40 });
});

const merged = (base, ours, theirs, style = {}) => tryMerge(settleLayout({ base, ours, theirs }, style));

describe('lines that neither side had formatted stay as they are', () => {
  const price = (a, b) =>
    `price( I )->\n  log( I ),\n  Net=net( I,${a} ), note( Net ),\n  Fee=fee( I,${b} ),\n  Net+Fee.\n`;
  const [legacy, swept] = [legacyFunction('f'), format(legacyFunction('f')).text];

  test('in a legacy function, though formatting would part the edits', () => {
    const sides = { base: price(1, 2), ours: price(11, 2), theirs: price(1, 22) };
    expect(settleLayout(sides, {})).toEqual(sides);
  });

  test('in a legacy function of which one line was tidied', () => {
    const ours = price(1, 2).replace('Net=net( I,1 ), note( Net ),', 'Net = net(I, 11),\n  note(Net),');
    const sides = { base: price(1, 2), ours, theirs: price(1, 22) };
    expect(settleLayout(sides, {})).toEqual(sides);
  });

  test('in an edited or a new function beside a swept one', () => {
    const rest = `\nadded( )->1.\n\n${price(1, 22)}`;
    expect(
      merged(`${legacy}\n${price(1, 2)}`, `${swept}\n${price(1, 2)}`, legacy.replace('f_ok', 'edit') + rest),
    ).toMatchObject({ isClean: true, text: swept.replace('f_ok', 'edit') + rest });
  });

  test('where they were written after the sweep', () => {
    const ours = swept.replace('f(X, Y) ->', 'f( X,Y,Z )->');
    expect(merged(legacy, ours, legacy.replace('error', 'edit'))).toMatchObject({
      isClean: true,
      text: ours.replace('error', 'edit'),
    });
  });
});

test("a sweep in erlfmt's style is seen past, with its moved comments and respelled atoms", () => {
  const style = { style: 'erlfmt' };
  const legacy = (call) =>
    `-define(A,1). % é\nf(X)->\n  one('a',X), % première\n  ${call}(X). % last\n\ng( )->'b'.\n`;
  const [base, theirs] = ['two', 'edit'].map((call) => toText(Buffer.from(legacy(call))));
  const swept = (call) => toText(format(legacy(call), style).bytes);
  expect(sameTokens(legacy('two'), format(legacy('two'), style).text)).toBe(false);
  expect(merged(base, swept('two'), theirs, style)).toMatchObject({ isClean: true, text: swept('edit') });
});
