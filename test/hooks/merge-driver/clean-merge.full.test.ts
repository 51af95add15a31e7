import fc from 'fast-check';
import { expect, test } from 'vitest';
import { CLEAN_MERGE } from '../../../hooks/merge-driver/script.ts';
import { scratchRepo } from '../../support/scratch.ts';

// Few distinct lines, so that diff algorithms disagree. Some look like the output of a diff.
const line = fc.constantFrom(
  'a',
  'b',
  'end.',
  '',
  '\r',
  '-x',
  '+x',
  '\\',
  '@@',
  'status 1',
  '%s \\n',
  '\xe9',
);
const edits = fc.array(fc.tuple(fc.nat(30), fc.nat(2), fc.array(line, { maxLength: 3 })), {
  minLength: 1,
  maxLength: 3,
});
const scene = fc.tuple(
  fc.array(line, { minLength: 10, maxLength: 30 }),
  edits,
  edits,
  fc.constantFrom('\n', ''),
);

test("the shell's merge is git's own, byte for byte", () => {
  const scenes = fc.sample(scene, { seed: 3, numRuns: 400 }).map(([base, ours, theirs, ending]) => {
    const edited = (changes) =>
      changes.reduce((lines, [at, gone, added]) => lines.toSpliced(at, gone, ...added), base);
    return [base, edited(ours), edited(theirs)].map((lines) =>
      Buffer.from(lines.join('\n') + ending, 'latin1'),
    );
  });
  const side = (index) => Object.fromEntries(scenes.map((texts, n) => [`f${n}`, texts[index]]));
  const repo = scratchRepo(side(0));
  repo.git('checkout', '-q', '-b', 'topic');
  repo.commit(side(2));
  repo.git('checkout', '-q', 'main');
  repo.commit(side(1));
  repo.run('git', ['merge', 'topic']);
  const conflicted = repo.git('diff', '--name-only', '--diff-filter=U').split('\n');
  expect(conflicted.length).toBeGreaterThan(50);
  expect(conflicted.length).toBeLessThan(350);

  const hasLabels = repo.run('git', ['merge-file', '-h']).stdout.includes('diff-algorithm');
  for (const [n, texts] of scenes.entries()) {
    const names = ['base', 'ours', 'theirs'];
    for (const [index, name] of names.entries()) repo.write(name, texts[index]);
    const { status } = repo.run('sh', [CLEAN_MERGE, ...names, hasLabels ? 'HEAD' : '%X']);
    const wanted = conflicted.includes(`f${n}`)
      ? [1, texts[1].toString('latin1')]
      : [0, repo.read(`f${n}`, 'latin1')];
    expect([status, repo.read('ours', 'latin1')], `f${n}`).toEqual(wanted);
  }
});
