import fc from 'fast-check';
import { expect, test } from 'vitest';
import { applyEdits, sameTokens } from '../../../engine/format/edits.ts';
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
