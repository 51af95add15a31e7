import { expect } from 'vitest';
import { diverge, LEGACY, replacing, SWEEP } from './scenes.ts';

/** Ways to leave m.erl alone. */
export const EXCLUSIONS = {
  'an exclusion': { '.efmt.yml': 'exclude: [m.erl]\n' },
  "efmt's entry in rebar.config": { 'rebar.config': '{efmt, [{exclude_file, "m.erl"}]}.\n' },
  'another formatter in rebar.config': { 'rebar.config': '{project_plugins, [rebar3_format]}.\n' },
  'an attribute': { '.gitattributes': 'm.erl linguist-generated\n' },
};

/** Ways to apply the one commit of topic to main. Each returns the last command. */
export const WAYS = {
  'a merge': () => ['merge', 'topic'],
  'a squash': () => ['merge', '--squash', 'topic'],
  'a pull': () => ['pull', '--no-rebase', '.', 'topic'],
  'a rebase': () => ['rebase', 'main', 'topic'],
  'a rebase by patches': () => ['rebase', '--apply', 'main', 'topic'],
  'a cherry-pick': () => ['cherry-pick', 'topic'],
  'a cherry-pick of a deleted branch': (repo) => {
    const id = repo.git('rev-parse', 'topic').trim();
    repo.git('branch', '-D', 'topic');
    return ['cherry-pick', id];
  },
  'a revert': (repo) => {
    repo.git('checkout', '-q', 'topic');
    repo.git('revert', '--no-edit', 'HEAD');
    repo.git('checkout', '-q', 'main');
    return ['revert', 'topic'];
  },
  'a stash': (repo) => {
    repo.git('checkout', '-q', 'topic');
    repo.git('reset', '--soft', 'HEAD~');
    repo.git('stash');
    repo.git('checkout', '-q', 'main');
    return ['stash', 'pop'];
  },
};

/** main swept m.erl, and topic edits it in the commit that excludes it. */
export function expectExcluded(way, kind) {
  const topic = { ...EXCLUSIONS[kind], 'm.erl': replacing('m1_ok', 'theirs')(LEGACY) };
  const repo = diverge({ topic, main: [SWEEP] });
  const { status, stderr } = repo.run('git', WAYS[way](repo));
  expect([status, stderr]).toEqual([1, expect.not.stringContaining('FMT-')]);
  expect(repo.read('m.erl')).toContain('theirs(V,Y)');
}
