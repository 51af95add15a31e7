// Each way to bring in a commit, with each kind of setting. resulting-style.test.ts has one of each.
import { describe, expect, test } from 'vitest';
import { EXCLUSIONS, expectExcluded, WAYS } from './exclusions.ts';
import { diverge, replacing, SWEEP } from './scenes.ts';

describe.each(Object.keys(WAYS))('%s', (way) => {
  test.each(Object.keys(EXCLUSIONS))('honours %s that it brings', (kind) => expectExcluded(way, kind));
});

test('a rebase that keeps merges honours the settings of the branch that it merges', () => {
  const repo = diverge({ topic: { '.efmt.yml': 'exclude: [m.erl]\n' }, main: [SWEEP] });
  repo.git('checkout', '-q', 'topic');
  repo.commit({ 'm.erl': replacing('m1_ok', 'theirs')(repo.read('m.erl')) });
  repo.git('checkout', '-q', 'main');
  expect(repo.run('git', ['merge', 'topic']).status).toBe(1);
  repo.commit({});
  expect(repo.run('git', ['rebase', '--rebase-merges', '--force-rebase', '--root']).status).toBe(1);
  expect(repo.read('m.erl')).toContain('theirs(V,Y)');
});
