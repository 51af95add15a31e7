import { expect } from 'vitest';
import { legacyModule } from '../../support/legacy.ts';
import { scratchRepo } from '../../support/scratch.ts';

export const LEGACY = legacyModule('m', 4);

/** main and topic each change `path`. A step is a function of its text, files to commit, or a sweep's arguments. */
export function diverge({ base = LEGACY, topic, main, encoding = 'utf8', files = {}, path = 'm.erl' }) {
  const repo = scratchRepo({ [path]: Buffer.from(base, encoding), ...files });
  const edit = (change) =>
    repo.commit(
      typeof change === 'function'
        ? { [path]: Buffer.from(change(repo.read(path, encoding)), encoding) }
        : change,
    );
  repo.git('checkout', '-q', '-b', 'topic');
  for (const change of [topic].flat()) edit(change);
  repo.git('checkout', '-q', 'main');
  for (const step of main) {
    if (Array.isArray(step)) expect(repo.call(['sweep', '--force', '--commit', ...step]).status).toBe(0);
    else edit(step);
  }
  expect(repo.call(['install', '--merge-driver']).status).toBe(0);
  return repo;
}

export const replacing = (from, to) => (text) => {
  expect(text).toContain(from);
  return text.replace(from, to);
};
export const SWEEP = [];
export const merge = (repo, ...options) => repo.run('git', [...options, 'merge', '--no-edit', 'topic']);
