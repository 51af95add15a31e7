import fc from 'fast-check';
import { expect, test } from 'vitest';
import { planChanges } from '../../../../bot/changes/plan.ts';
import { sameProgram, sameTokens } from '../../../../engine/format/edits.ts';
import { formatChange } from '../../../../engine/format/format-change.ts';
import { botOn, formattedClone } from '../../harness.ts';

const PATH = 'src/a.erl';
// Each space is a gap.
const FORMS = [
  'f ( X ) -> A = g ( X , 1 ) , { A , "é`" } .',
  'g ( X , Y ) -> case X of 1 -> [ Y | X ] ; _ -> %note\n - Y end .',
  'h ( ) -> try a : b ( ) catch _ : E -> #{ e => E } end .',
  '-record( r , { a = 1 , bb :: atom( ) } ) .',
  "j ( ) -> { ( ( ok ) ) , %é \n 'maybe' , %two\n c } .",
  '-define( LIMIT , 1 + 2 ) .',
  'i ( L ) -> [ fun ( ) -> X end || X <- L , X > 0 ] .',
];
const gap = fc.constantFrom(' ', ' ', ' ', ' ', '  ', '\n', '\n    ', '\n\t', ' \n  ', '\n\n', '\n \n\n\n ');
const form = fc.constantFrom(...FORMS).chain((text) => {
  const tokens = text.split(' ');
  const gaps = fc.array(gap, { minLength: tokens.length, maxLength: tokens.length });
  return gaps.map((chosen) => `${tokens.map((token, index) => token + chosen[index]).join('')}\n`);
});
const file = fc
  .tuple(fc.array(form, { minLength: 1, maxLength: 4, size: 'max' }), fc.boolean())
  .map(([forms, finalNewline]) => (finalNewline ? forms.join('') : forms.join('').trimEnd()));

function applied(text, changes) {
  const lines = text.split('\n');
  for (const { line, before, after } of changes.toReversed()) lines.splice(line - 1, before.length, ...after);
  return lines.join('\n');
}

test.each([
  ['efmt', sameTokens],
  ['erlfmt', sameProgram],
])(
  "in %s's style any subset of changes keeps the program, and all of them give the result",
  (style, same) => {
    const property = fc.property(
      file,
      fc.infiniteStream(fc.boolean()),
      fc.nat(40),
      (text, coin, hunkSize) => {
        const source = Buffer.from(text);
        const result = formatChange(undefined, source, { style, printWidth: 40 });
        const shown = text
          .replace(/\n$/, '')
          .split('\n')
          .slice(0, hunkSize + 1);
        const changes = planChanges(source, result, `@@ -0,0 +1,${shown.length} @@\n+${shown.join('\n+')}`);

        expect(result.diagnostics).toEqual([]);
        expect(applied(text, changes)).toBe(result.text);
        expect(
          same(
            source,
            Buffer.from(
              applied(
                text,
                changes.filter(() => coin.next().value),
              ),
            ),
          ),
        ).toBe(true);
        for (const [index, { line, before, after, anchored }] of changes.entries()) {
          expect(after).not.toEqual(before);
          expect(line + before.length).toBeLessThanOrEqual(changes[index + 1]?.line ?? Infinity);
          if (anchored) expect(line + before.length - 1).toBeLessThanOrEqual(shown.length);
        }
      },
    );
    fc.assert(property, { seed: 4, numRuns: 1000 });
  },
);

test('on GitHub they apply one by one in any order, and end at what `changed --base` writes', async () => {
  const scenario = fc.tuple(
    fc.array(form, { minLength: 2, maxLength: 2 }),
    file,
    fc.infiniteStream(fc.nat()),
  );
  const property = fc.asyncProperty(scenario, async ([[above, below], added, dice]) => {
    const base = { [PATH]: above + below, '.efmt.yml': 'review:\n  max_suggestions: 100\n' };
    const { pull, handle, check } = await botOn(base, { [PATH]: `${above}${added}\n${below}` });
    const original = pull.read(PATH, null);
    const wanted = formattedClone(pull).read(PATH);
    await handle();
    fc.pre(!check().output.text);

    for (const open = pull.suggestions(); open.length > 0; ) {
      pull.apply(open.splice(dice.next().value % open.length, 1));
      expect(sameTokens(original, pull.read(PATH, null))).toBe(true);
      // Applying one is a push, which is reviewed in its turn.
      if (dice.next().value % 3 === 0) await handle();
    }
    expect([pull.read(PATH), pull.reviews.length]).toEqual([wanted, 1]);
  });
  await fc.assert(property, { seed: 4, numRuns: 8, endOnFailure: true });
});
