import type { Repository } from '../repository.ts';
import { diffsOf } from './diffs.ts';
import { fetchTrees } from './fetch-trees.ts';
import { ignoredCommits } from './ignored.ts';

/** A treeless clone fetches once for each page of history, so the pages grow fast. */
const PAGE = { first: 1000, growth: 10 };

/**
 * `paths`, those longest left alone first, and last those never committed. Commits that blame ignores do
 * not count, so a file that one sweep began keeps its place in line until it is done.
 */
export async function longestLeftAloneFirst(
  repository: Repository,
  paths: readonly string[],
): Promise<string[]> {
  const { head } = repository;
  if (!head || paths.length < 2) return [...paths];
  const ignored = ignoredCommits(repository, head);

  const unseen = new Set(paths);
  const lastTouches: { path: string; time: number; depth: number }[] = [];
  for await (const { commit, changes, time, depth } of newestFirst(repository, head)) {
    for (const { path } of ignored.has(commit) ? [] : changes) {
      if (unseen.delete(path)) lastTouches.push({ path, time, depth });
    }
    if (unseen.size === 0) break;
  }
  lastTouches.sort((a, b) => a.time - b.time || b.depth - a.depth);
  return [...lastTouches.map(({ path }) => path), ...unseen];
}

async function* newestFirst(repository: Repository, head: string) {
  for (let depth = 0, size = PAGE.first; ; size *= PAGE.growth) {
    const page = ['--timestamp', '--no-merges', `--skip=${depth}`, `--max-count=${size}`];
    // 1700000000 5be4a4a
    const rows = [...repository.git.text(['rev-list', ...page, head, '--']).matchAll(/(\d+) (\w+)/g)];
    const commits = rows.map(([, , commit]) => commit);
    fetchTrees(repository, commits);
    let at = 0;
    for await (const changes of diffsOf(repository, commits)) {
      const [, time, commit] = rows[at++];
      yield { commit, changes, time: Number(time), depth: depth++ };
    }
    if (rows.length < size) return;
  }
}
